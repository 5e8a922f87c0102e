namespace Keelson;

/// <summary>Builds the conversions that mean the same on every engine.</summary>
internal static class Casts
{
    public static Expr<TResult> To<TResult>(Expr value)
    {
        var target = DefaultCodec<TResult>.Value;
        var (node, to) = (value.Rank, target.Type);
        var from = node.Type;

        // An enum or an id is its number; a Unix time is not.
        var isNumber = from.IsNumber() && !Enum.TryParse<Storage>(value.Storage.Encoding, out _);
        var isText = from == StoreType.Text && value.Storage.Encoding is null;
        SqlNode? result = (from, to) switch
        {
            _ when isNumber && to.IsNumber() => Number(node, target),
            _ when isText && to.IsNumber() =>
                Number(CallNode.Of(SqlFunction.Parse, to is StoreType.Single ? StoreType.Double : to, node), target),
            _ when isNumber && from.IsInteger() && to == StoreType.Text && target.Encoding is null =>
                CallNode.Of(SqlFunction.Format, to, node),
            _ when from == to && value.Storage.Encoding == target.Encoding => node,
            _ => null,
        };

        return result is not null ? new(result, target) : throw new KeelsonException(
            ErrorCode.NotSupported,
            $"Cannot cast {value.Storage.Name} to {target.Name}: engines differ on the result. A cast goes between numbers, from text "
            + "to a number, or from an integer to text; for another, write Sql.Expression.");
    }

    private static SqlNode Number(SqlNode node, Codec target)
    {
        var truncated = node.Type.IsInteger() || !(target.IsWhole || target.Type.IsInteger())
            ? node
            : CallNode.Of(SqlFunction.Round, node.Type, node, LiteralNode.Zero, new LiteralNode((int)MidpointRounding.ToZero));
        return truncated.Type == target.Type ? truncated : CallNode.Of(SqlFunction.Narrow, target.Type, truncated);
    }
}
