namespace Keelson;

/// <summary>The members of enums that a query can use.</summary>
public static class EnumExpressions
{
    /// <summary>Whether all of some flags are set.</summary>
    public static Expr<bool> HasFlag<T>(this Expr<T> expr, T flags)
        where T : struct, Enum
    {
        var mask = new ValueNode((expr.Codec.Ranking?.Numbers ?? expr.Codec).Encode(flags));
        return mask.Type.IsInteger()
            ? Comparing.Condition(
                new ComparisonNode(ComparisonOperator.Equal, CallNode.Of(SqlFunction.BitAnd, mask.Type, expr.Rank, mask), mask))
            : throw new KeelsonException(
                ErrorCode.NotSupported, $"HasFlag needs {expr.Codec.Name} to be stored as an integer of at most 63 bits.");
    }
}
