using System.Collections.Concurrent;

namespace Keelson;

/// <summary>The inserts of a table's entities.</summary>
/// <param name="table">The table.</param>
/// <param name="readsBack">Whether they give the values of the columns that they leave out.</param>
internal sealed class InsertForms(EntityStatements table, bool readsBack) : IWriteForms
{
    private const ColumnTraits NeverInserted = ColumnTraits.OmitFromInsert | ColumnTraits.Computed;

    private readonly OptionalColumns _optional = new(table.Model, ColumnTraits.Identity | ColumnTraits.OmitNullFromInsert);
    private readonly ConcurrentDictionary<(ulong Omitted, bool ReportsKey), EntityWrite> _forms = new(1, 3);

    public EntityWrite For(ReadOnlySpan<SqlValue> row, Dialect dialect) => _forms.GetOrAdd(
        (_optional.OmittedFrom(row), dialect.ReportsGeneratedKey), static (form, self) => self.Build(form.Omitted, form.ReportsKey), this);

    /// <summary>The write that runs an insert of some columns, given all of it but its rows.</summary>
    /// <param name="insert">The insert.</param>
    /// <param name="written">The positions of the columns that it inserts.</param>
    /// <param name="returned">The positions of the columns that it reads back.</param>
    /// <param name="distinct">Null if it takes one row at a time; else the columns in which the rows of a statement must differ.</param>
    public EntityWrite Complete(InsertNode insert, ImmutableArray<int> written, ImmutableArray<int> returned, ImmutableArray<int>? distinct)
    {
        var sent = table.Positions(i => written.Contains(i) || (insert.Conflict?.Changes.Values.Any(value => IsSlot(value, i)) ?? false));
        var ofMany = insert with { Returning = table.Nodes(returned), ReportedKey = null };
        var takesMany = distinct is not null && !written.IsEmpty && sent.Length == written.Length;
        return new(table, insert with { Rows = Rows(1) }, sent, returned)
        {
            FromRows = takesMany ? count => ofMany with { Rows = Rows(count) } : null,
            FromLists = takesMany ? lists => ofMany with { Query = new(lists, [.. written.Select(lists.ValueOf)]) } : null,
            Distinct = distinct ?? [],
            Shortfall = insert.Conflict is { Changes.Columns.IsEmpty: true } ? null : Dropped,
        };

        ImmutableArray<ImmutableArray<SqlNode>> Rows(int count) =>
            [.. Enumerable.Range(0, count).Select(row => ImmutableArray.CreateRange(written, SqlNode (i) => table.Slot(i, row)))];

        static bool IsSlot(SqlNode value, int position) => value is SlotNode slot && slot.Index == position;
    }

    // Generated values are matched to entities by position, which a row that a trigger or rule dropped would shift.
    public KeelsonException Dropped(long inserted, int expected) => new(
        ErrorCode.Database,
        $"The database reported {inserted} of {expected} rows inserted into {table.Name}. "
        + "A trigger or conflict rule may have dropped some.");

    private EntityWrite Build(ulong omitted, bool reportsKey)
    {
        var written = table.Positions(i => !table.Model.Columns[i].Has(NeverInserted) && !_optional.IsAmong(omitted, i));
        var returned = table.Positions(i => readsBack && !written.Contains(i));
        var insert = new InsertNode(table.Table, table.Nodes(written));
        insert = reportsKey && returned is [var only] && table.Model.Columns[only].Has(ColumnTraits.Identity)
            ? insert with { ReportedKey = table.Columns[only] }
            : insert with { Returning = table.Nodes(returned) };
        return Complete(insert, written, returned, distinct: []);
    }
}
