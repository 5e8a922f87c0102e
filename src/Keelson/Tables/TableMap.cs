namespace Keelson;

/// <summary>An entity bound to a table's name: its column nodes, and the statements that need rendering only once.</summary>
internal sealed class TableMap<T, TColumns>
    where TColumns : IColumns<T, TColumns>
{
    public TableMap(EntityMapper<T, TColumns> mapper, TableName name)
        : this(mapper, new TableSource(Alias.For(name), name))
    {
    }

    public TableMap(EntityMapper<T, TColumns> mapper, TableSource source)
    {
        (Mapper, Source) = (mapper, source);
        Columns = ImmutableArray.CreateRange(mapper.Table.Columns, column =>
            new ColumnNode(Source.Alias, column.Name, column.Codec.Type, column.IsNullable, new(Name, column)));
        ImmutableArray<Expr> members = [.. mapper.Table.Columns.Zip(Columns, (column, node) => column.Codec.Wrap(node))];
        Plan = Plan<TColumns>.Over(Source, Projected<T, TColumns>.Of(mapper.CreateColumns(members)).Selection);
        Output = new(mapper);
    }

    public EntityMapper<T, TColumns> Mapper { get; }

    public TableName Name => Source.Name;

    public TableSource Source { get; }

    public ImmutableArray<ColumnNode> Columns { get; }

    /// <summary>The query of all its rows.</summary>
    public Plan<TColumns> Plan { get; }

    public Output<T> Output { get; }

    public EntityStatements Statements => field ??= new(Mapper.Table, Source, Columns);

    public EntityWriter<T> Writer => field ??= new(Mapper, Statements);

    public UpsertChoices<T, TColumns> Upserts => field ??= new(this);
}
