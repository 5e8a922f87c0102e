namespace Keelson;

/// <summary>Explains a stored value that does not fit its C# type, without showing the value.</summary>
internal static class ReadFailure
{
    public static bool IsOne(Exception e) => e is InvalidCastException or OverflowException or FormatException;

    public static KeelsonException Create(RowMember member, string resultColumn, string? storedType, Exception cause)
    {
        var column = member.Column ?? resultColumn;
        var source = member.Table is null ? $"the column {column}" : $"{member.Table}.{column}";
        var target = member.Target is null ? $"as {member.TypeName}" : $"into {member.Target} ({member.TypeName})";
        var mend = member.Target is null ? "Read it" : "Declare the property";
        var reason = (storedType, cause) switch
        {
            (null, _) => $"the value is NULL. {mend} as {member.TypeName}?.",
            (_, OverflowException) => $"the stored {storedType} is beyond its range or precision. {mend} as a wider type.",
            (_, FormatException) =>
                $"the stored {storedType} is not a valid {member.TypeName.TrimEnd('?')}. Correct the value, or change the type.",
            _ => $"the value is stored as {storedType}. {mend} as a type that matches, or convert the column.",
        };

        // The framework's parsers quote the text that they refuse, which may be a secret; a converter's own exception is the user's.
        var inner = cause is FormatException ? cause.InnerException : cause;
        return new(ErrorCode.UnreadableValue, $"Cannot read {source} {target}: {reason}", inner) { Table = member.Table, Column = column };
    }
}
