namespace Keelson;

/// <summary>The statements that read and write the entities of a table, and the pieces that they are made of.</summary>
internal sealed class EntityStatements(TableModel model, TableSource table, ImmutableArray<ColumnNode> columns)
{
    public TableModel Model { get; } = model;

    public TableSource Table { get; } = table;

    public ImmutableArray<ColumnNode> Columns { get; } = columns;

    public TableName Name => Table.Name;

    /// <summary>The positions of the columns by which an entity's update or delete finds its row.</summary>
    public ImmutableArray<int> Identifying { get; } = model.Positions(ColumnTraits.Key | ColumnTraits.ConcurrencyCheck);

    public bool ChecksConcurrency { get; } = !model.Positions(ColumnTraits.ConcurrencyCheck).IsEmpty;

    /// <summary>Takes the key's values.</summary>
    public FixedStatement Find => field ??= new(Select(ByKey()));

    /// <summary>Takes the key's values.</summary>
    public FixedStatement DeleteByKey => field ??= new(new DeleteNode(Table, ByKey()));

    public InsertForms Inserts => field ??= new(this, readsBack: true);

    /// <summary>The inserts of a bulk load, which read nothing back.</summary>
    public InsertForms Loads => field ??= new(this, readsBack: false);

    public UpdateForms Updates => field ??= new(this);

    public DeleteForm Deletes => field ??= new(this, Identifying, mustFind: ChecksConcurrency);

    public DeleteForm DeletesByKey => field ??= new(this, Model.Key, mustFind: false);

    public SelectNode Select(SqlNode where) => new(Table, ImmutableArray<SqlNode>.CastUp(Columns)) { Where = where };

    public ImmutableArray<int> Positions(Func<int, bool> matches) => [.. Enumerable.Range(0, Columns.Length).Where(matches)];

    public ImmutableArray<ColumnNode> Nodes(ImmutableArray<int> positions) => ImmutableArray.CreateRange(positions, i => Columns[i]);

    /// <summary>The value of a column, among all of one entity's or, one entity after another, of several.</summary>
    public SlotNode Slot(int position, int row = 0) => SlotAt((row * Columns.Length) + position, position);

    /// <summary>The condition that some columns equal their values.</summary>
    public SqlNode Matching(ImmutableArray<int> positions, Func<int, SqlNode> value) => positions
        .Select(SqlNode (position) => new ComparisonNode(ComparisonOperator.Equal, Columns[position], value(position)))
        .Aggregate(LogicalNode.And);

    /// <summary>The failure of an update or delete that found no row for some of its entities.</summary>
    public ConcurrencyException NoRow(string verb, bool isOneOfMany = false) => new(
        $"Cannot {verb} {(isOneOfMany ? $"these entities: for one {Model.Entity} or more," : $"this {Model.Entity}:")} "
        + $"no row of {Name} has its key"
        + (ChecksConcurrency
            ? " and its [ConcurrencyCheck] values. It was changed or deleted; read it again."
            : ". It was deleted, or never inserted."))
    {
        Table = Name.ToString(),
    };

    private SlotNode SlotAt(int slot, int position) => new(slot, Columns[position].Type, Columns[position].IsNullable);

    private SqlNode ByKey() => Matching(Model.Key, position => SlotAt(Model.Key.IndexOf(position), position));
}
