namespace Keelson.Infrastructure;

/// <summary>Rendered SQL, which is kept and run again with other values.</summary>
public sealed class Statement
{
    /// <summary>Makes a statement that has no parameters.</summary>
    public Statement(string sql)
        : this(sql, []) => IsHandWritten = true;

    internal Statement(string sql, ImmutableArray<int> slots, ReportedKey? reportedKey = null)
    {
        (Sql, Slots, ReportedKey) = (sql, slots, reportedKey);
        Hash = sql.GetHashCode();
    }

    /// <summary>Takes statements with the same text as equal, without hashing that text again.</summary>
    public static IEqualityComparer<Statement> BySql { get; } =
        EqualityComparer<Statement>.Create((a, b) => a?.Sql == b?.Sql && a?.ReportedKey == b?.ReportedKey, statement => statement.Hash);

    /// <summary>The text.</summary>
    public string Sql { get; }

    /// <summary>For each of the text's parameters in order, the position of its value in a command.</summary>
    public ImmutableArray<int> Slots { get; }

    /// <summary>
    /// Whether some of it was not rendered from a tree, and so may do anything, such as change the connection's settings.
    /// </summary>
    public bool IsHandWritten { get; internal init; }

    /// <summary>For an insert, the generated key that the driver is to report.</summary>
    public ReportedKey? ReportedKey { get; }

    /// <summary>For a write of many rows, which of its parameters are lists of a column's values.</summary>
    public ColumnLists? Lists { get; internal init; }

    /// <summary>The positions of the values that the dialect spells in its own way, and how.</summary>
    internal ImmutableArray<KeyValuePair<int, Func<SqlValue, SqlValue>>> Derivations { get; init; } = [];

    private int Hash { get; }

    /// <summary>The command for the values of a tree.</summary>
    internal Command With(SqlValue[] values)
    {
        foreach (var (position, derive) in Derivations)
        {
            values[position] = derive(values[position]);
        }

        return new(this, values);
    }
}

/// <summary>Tells that the slots from one on each stand for a list: the value there, and every so many after it.</summary>
/// <param name="FirstSlot">The first such slot.</param>
/// <param name="Stride">How far apart a list's items lie among the command's values.</param>
public sealed record ColumnLists(int FirstSlot, int Stride);

/// <summary>A generated key that an insert reports through <see cref="Outcome.Key"/>.</summary>
/// <param name="Table">The table.</param>
/// <param name="Column">The key's column.</param>
public sealed record ReportedKey(TableName Table, string Column);

/// <summary>A statement with the values for one run.</summary>
/// <param name="Statement">The statement.</param>
/// <param name="Values">The values, which <see cref="Statement.Slots"/> point into.</param>
public readonly record struct Command(Statement Statement, ReadOnlyMemory<SqlValue> Values);
