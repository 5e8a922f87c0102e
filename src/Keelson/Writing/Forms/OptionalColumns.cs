namespace Keelson;

/// <summary>The columns that a write leaves out when they have no value. A choice among them is a set of bits.</summary>
internal readonly struct OptionalColumns(TableModel model, ColumnTraits traits)
{
    private readonly ImmutableArray<int> _positions = model.Positions(traits);

    public ulong OmittedFrom(ReadOnlySpan<SqlValue> row)
    {
        var omitted = 0UL;
        for (var bit = 0; bit < _positions.Length; bit++)
        {
            var value = row[_positions[bit]];
            omitted |= value.IsNull || (value.IsEmpty && model.Columns[_positions[bit]].Has(ColumnTraits.Identity)) ? 1UL << bit : 0;
        }

        return omitted;
    }

    public bool IsAmong(ulong omitted, int position) => _positions.IndexOf(position) is >= 0 and var bit && (omitted & (1UL << bit)) != 0;
}
