using System.Collections.Concurrent;

namespace Keelson;

/// <summary>The updates of a table's entities.</summary>
internal sealed class UpdateForms(EntityStatements table) : IWriteForms
{
    private const ColumnTraits NeverUpdated = ColumnTraits.Key | ColumnTraits.OmitFromUpdate | ColumnTraits.Computed;

    private readonly OptionalColumns _optional = new(table.Model, ColumnTraits.OmitNullFromUpdate);
    private readonly ConcurrentDictionary<ulong, EntityWrite> _forms = new(1, 3);

    public EntityWrite For(ReadOnlySpan<SqlValue> row, Dialect dialect) =>
        _forms.GetOrAdd(OmittedFrom(row), static (omitted, self) => self.Build(omitted), this);

    public ulong OmittedFrom(ReadOnlySpan<SqlValue> row) => _optional.OmittedFrom(row);

    /// <summary>The positions of the columns that an update sets.</summary>
    public ImmutableArray<int> Written(ulong omitted) =>
        table.Positions(i => !table.Model.Columns[i].Has(NeverUpdated) && !_optional.IsAmong(omitted, i));

    private EntityWrite Build(ulong omitted)
    {
        var (written, returned) = (Written(omitted), table.Model.Positions(ColumnTraits.Computed));
        return new(table, Update(position => table.Slot(position)), written, returned)
        {
            // An update gives its rows in no order, so one that reads something back takes one entity at a time.
            FromLists = returned.IsEmpty ? lists => Update(lists.ValueOf) with { From = [lists] } : null,
            Listed = [.. written.Union(table.Identifying)],
            Distinct = table.Model.Key,
            Shortfall = (_, _) => table.NoRow("update", isOneOfMany: true),
        };

        UpdateNode Update(Func<int, SqlNode> value)
        {
            // With nothing to write, setting the key to itself still tells whether the row is there.
            var key = table.Columns[table.Model.Key[0]];
            Changes changes = written.IsEmpty ? new([key], [key]) : new(table.Nodes(written), [.. written.Select(value)]);
            return new(table.Table, changes, table.Matching(table.Identifying, value)) { Returning = table.Nodes(returned) };
        }
    }
}
