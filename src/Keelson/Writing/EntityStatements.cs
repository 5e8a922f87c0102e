using System.Collections.Concurrent;

namespace Keelson;

/// <summary>The statements that read and write one entity of a table.</summary>
internal sealed class EntityStatements(TableModel model, TableSource table, ImmutableArray<ColumnNode> columns)
{
    private const ColumnTraits NeverInserted = ColumnTraits.OmitFromInsert | ColumnTraits.Computed;
    private const ColumnTraits NeverUpdated = ColumnTraits.Key | ColumnTraits.OmitFromUpdate | ColumnTraits.Computed;

    private readonly ImmutableArray<int> _optionalInInsert = model.Positions(ColumnTraits.Identity | ColumnTraits.OmitNullFromInsert);
    private readonly ImmutableArray<int> _optionalInUpdate = model.Positions(ColumnTraits.OmitNullFromUpdate);
    private readonly ImmutableArray<int> _identifying = model.Positions(ColumnTraits.Key | ColumnTraits.ConcurrencyCheck);
    private readonly ConcurrentDictionary<(ulong Omitted, int Rows, bool ReportKey), EntityWrite> _inserts = new(1, 3);
    private readonly ConcurrentDictionary<ulong, EntityWrite> _updates = new(1, 3);

    public TableName Name => table.Name;

    /// <summary>Takes the key's values.</summary>
    public FixedStatement Find => field ??= new(new SelectNode(table, ImmutableArray<SqlNode>.CastUp(columns)) { Where = ByKey() });

    /// <summary>Takes the key's values.</summary>
    public FixedStatement DeleteByKey => field ??= new(new DeleteNode(table, ByKey()));

    /// <summary>Takes all of an entity's values.</summary>
    public FixedStatement Delete => field ??= new(new DeleteNode(table, ByEntity()));

    /// <summary>Which of the columns that an insert may leave out it does leave out for some values, as bits.</summary>
    public ulong OmittedFromInsert(ReadOnlySpan<SqlValue> values) => Omitted(_optionalInInsert, values);

    /// <summary>Takes all of each entity's values, one entity after another.</summary>
    public EntityWrite Insert(ulong omitted, int rows, Dialect dialect) =>
        _inserts.GetOrAdd((omitted, rows, dialect.ReportsGeneratedKey && rows == 1), static (form, self) => self.BuildInsert(form), this);

    /// <summary>Takes all of an entity's values.</summary>
    public EntityWrite Update(ReadOnlySpan<SqlValue> values) =>
        _updates.GetOrAdd(Omitted(_optionalInUpdate, values), static (omitted, self) => self.BuildUpdate(omitted), this);

    private static bool IsOmitted(int position, ImmutableArray<int> optional, ulong omitted) =>
        optional.IndexOf(position) is >= 0 and var bit && (omitted & (1UL << bit)) != 0;

    private ulong Omitted(ImmutableArray<int> optional, ReadOnlySpan<SqlValue> values)
    {
        var omitted = 0UL;
        for (var bit = 0; bit < optional.Length; bit++)
        {
            var value = values[optional[bit]];
            omitted |= value.IsNull || (value.IsEmpty && model.Columns[optional[bit]].Has(ColumnTraits.Identity)) ? 1UL << bit : 0;
        }

        return omitted;
    }

    private EntityWrite BuildInsert((ulong Omitted, int Rows, bool ReportKey) form)
    {
        var written = All(i => !model.Columns[i].Has(NeverInserted) && !IsOmitted(i, _optionalInInsert, form.Omitted));
        var returned = All(i => !written.Contains(i));
        var reported = form.ReportKey && returned is [var only] && model.Columns[only].Has(ColumnTraits.Identity);
        var insert = new InsertNode(table, Nodes(written), written, columns.Length) { Rows = form.Rows };
        insert = reported ? insert with { ReportedKey = columns[returned[0]] } : insert with { Returning = Nodes(returned) };
        return new(new(insert), model, written, returned);
    }

    private EntityWrite BuildUpdate(ulong omitted)
    {
        var written = All(i => !model.Columns[i].Has(NeverUpdated) && !IsOmitted(i, _optionalInUpdate, omitted));
        var returned = model.Positions(ColumnTraits.Computed);
        var update = written.IsEmpty
            ? Touch()
            : new(table, Nodes(written), [.. written.Select(i => Slot(i, i))], ByEntity());
        return new(new(update with { Returning = Nodes(returned) }), model, written, returned);

        // With nothing to write, setting the key to itself still tells whether the row is there.
        UpdateNode Touch() => new(table, [columns[model.Key[0]]], [columns[model.Key[0]]], ByEntity());
    }

    private ImmutableArray<int> All(Func<int, bool> matches) => [.. Enumerable.Range(0, columns.Length).Where(matches)];

    private ImmutableArray<ColumnNode> Nodes(ImmutableArray<int> positions) => ImmutableArray.CreateRange(positions, i => columns[i]);

    private SlotNode Slot(int slot, int position) => new(slot, columns[position].Type, columns[position].IsNullable);

    private SqlNode ByKey() => model.Key.Select((position, slot) => Matches(slot, position)).Aggregate(LogicalNode.And);

    private SqlNode ByEntity() => _identifying.Select(position => Matches(position, position)).Aggregate(LogicalNode.And);

    private SqlNode Matches(int slot, int position) => new ComparisonNode(ComparisonOperator.Equal, columns[position], Slot(slot, position));
}
