namespace Keelson;

/// <summary>Finds the columns of hand-written SQL by name: exactly if it can, else ignoring case and underscores.</summary>
internal sealed class ResultColumns(Cursor cursor)
{
    private const int Missing = -1;
    private const int Ambiguous = -2;

    public ImmutableArray<string> Names { get; } = [.. Enumerable.Range(0, cursor.Width).Select(cursor.GetName)];

    /// <summary>The position of each of a reader's members.</summary>
    public int[] Locate<T>(RowReader<T> reader)
    {
        var positions = new int[reader.Width];
        for (var i = 0; i < positions.Length; i++)
        {
            var member = reader.Describe(i);
            positions[i] = member.Column is { } name ? Find(name, member.Target) : Only(member);
        }

        return positions;
    }

    public int Find(string name, string? target = null)
    {
        var position = Search(name, string.Equals);
        position = position == Missing ? Search(name, Resemble) : position;
        position = position == Missing && target is not null ? Search(target[(target.LastIndexOf('.') + 1)..], Resemble) : position;
        var purpose = target is null ? "" : $" for {target}";
        return position switch
        {
            Missing => throw Mismatch($"The result has no column {name}{purpose}. Select it, or give another column that name with AS."),
            Ambiguous => throw Mismatch($"The result has more than one column {name}{purpose}. Rename the others with AS."),
            _ => position,
        };
    }

    public int Check(int position) =>
        (uint)position < (uint)Names.Length ? position : throw Mismatch($"The result has no column at position {position}.");

    private static bool Resemble(string a, string b) =>
        a.Replace("_", "", StringComparison.Ordinal)
            .Equals(b.Replace("_", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase);

    private int Only(RowMember member) => Names.Length == 1
        ? 0
        : throw Mismatch($"Reading {member.TypeName} takes a result of one column. Select one, or read into a [Projection].");

    private int Search(string name, Func<string, string, bool> matches)
    {
        var found = Missing;
        for (var i = 0; i < Names.Length; i++)
        {
            found = !matches(name, Names[i]) ? found : found == Missing ? i : Ambiguous;
        }

        return found;
    }

    private KeelsonException Mismatch(string message) =>
        new(ErrorCode.ResultMismatch, $"{message} Its columns are: {(Names.IsEmpty ? "none" : string.Join(", ", Names))}.");
}
