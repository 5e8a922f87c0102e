namespace Keelson;

/// <summary>Refuses values that are beyond their column's limits, which some engines would store anyway, or round or cut.</summary>
internal static class Fit
{
    public static void Check(TableName table, ColumnModel column, in SqlValue value)
    {
        var problem = value switch
        {
            { IsNull: true } => null,
            { Type: StoreType.Text } => TooLong(value.Text.Length, column, "characters"),
            { Type: StoreType.Bytes } => TooLong(value.Bytes.Length, column, "bytes"),
            { Type: StoreType.Decimal } when column.Precision > 0 && !DecimalDigits.Fit(value.Decimal, column.Precision, column.Scale) =>
                $"it does not fit in {column.Precision} digits with {column.Scale} after the point. Round it, or widen [Digits].",
            _ => null,
        };

        if (problem is not null)
        {
            throw new KeelsonException(ErrorCode.ValueDoesNotFit, $"Cannot write {column.Property} to {table}.{column.Name}: {problem}")
            {
                Table = table.ToString(),
                Column = column.Name,
            };
        }
    }

    /// <summary>Checks a constant now, and has the database check anything that it computes.</summary>
    public static SqlNode Guard(TableName table, ColumnModel column, SqlNode value)
    {
        var type = column.Codec.Type;
        if (value is ValueNode constant)
        {
            Check(table, column, constant.Value);
            return value;
        }

        return column switch
        {
            { MaxLength: > 0 } => CallNode.Of(SqlFunction.FitLength, type, value, new LiteralNode(column.MaxLength)),
            { Precision: > 0 } =>
                CallNode.Of(SqlFunction.FitDigits, type, value, new LiteralNode(column.Precision), new LiteralNode(column.Scale)),
            { Codec.Range: var (least, greatest) } =>
                CallNode.Of(SqlFunction.FitRange, type, value, new LiteralNode(least), new LiteralNode(greatest)),
            _ => value,
        };
    }

    private static string? TooLong(int length, ColumnModel column, string unit) => column.MaxLength > 0 && length > column.MaxLength
        ? $"it has {length} {unit}, and the column holds {column.MaxLength}. Shorten it, or raise [MaxLength]."
        : null;
}
