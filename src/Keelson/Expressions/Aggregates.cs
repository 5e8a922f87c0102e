namespace Keelson;

/// <summary>Builds aggregates that mean what LINQ's do. All skip nulls.</summary>
internal static class Aggregates
{
    public static Expr<T> Count<T>(Codec<T> codec) => new(CallNode.Of(SqlFunction.Count, StoreType.Int64), codec);

    /// <summary>The sum, which is 0 over no values.</summary>
    public static Expr<T> Sum<T>(Codec<T> codec, Expr value)
    {
        Comparing.RequirePlain(value);

        // LINQ adds floats as doubles.
        var type = codec.Type.IsInteger() ? StoreType.Int64 : codec.Type == StoreType.Single ? StoreType.Double : codec.Type;
        var sum = new CallNode(SqlFunction.Sum, type, isNullable: true, type.IsInteger() ? value.Node : Arithmetic.As(type, value.Node));
        return new(Arithmetic.Coalesce(sum, Arithmetic.As(type, LiteralNode.Zero)), codec);
    }

    /// <summary>The mean, which is null over no values.</summary>
    public static Expr<T> Average<T>(Codec<T> codec, Expr value)
    {
        Comparing.RequirePlain(value);
        return new(new CallNode(SqlFunction.Average, codec.Type, isNullable: true, Arithmetic.As(codec.Type, value.Node)), codec);
    }

    /// <summary>The least or greatest, which is null over no values.</summary>
    public static Expr<T> Extreme<T>(SqlFunction function, Expr<T> value)
    {
        var codec = value.Codec.Ranking?.Numbers ?? value.Codec;
        return new(new CallNode(function, codec.Type, isNullable: true, value.Rank), codec);
    }
}
