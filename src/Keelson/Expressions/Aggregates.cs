namespace Keelson;

/// <summary>Builds aggregates that mean what LINQ's do, for a query, a group or a window. All skip nulls.</summary>
/// <param name="MayBeEmpty">Whether there may be no rows.</param>
/// <param name="Filter">The condition on the rows that count.</param>
/// <param name="Window">The window.</param>
internal readonly record struct Aggregates(bool MayBeEmpty, SqlNode? Filter = null, WindowClause? Window = null)
{
    public static Aggregates OfQuery => new(MayBeEmpty: true);

    public static Aggregates OfGroup => new(MayBeEmpty: false);

    public Aggregates Where(Expr<bool> condition) => this with { MayBeEmpty = true, Filter = LogicalNode.And(Filter, condition.Node) };

    public Expr<T> Count<T>(Codec<T> codec) =>
        new(
            new CallNode(SqlFunction.Count, StoreType.Int64, isNullable: false, Filter is null ? [] : [Filtered(LiteralNode.One)], Window),
            codec);

    public Expr<int> CountDistinct(Expr value) =>
        new(new CallNode(SqlFunction.CountDistinct, StoreType.Int64, isNullable: false, Filtered(value.Node)), Codecs.Int32);

    public Expr<T> Sum<T>(Expr<T> value) => Sum(value.Codec, value);

    public Expr<T> Sum<T>(Expr<T?> value)
        where T : struct => Sum(value.Codec.Required(), value);

    public Expr<T> Average<T>(Expr value)
    {
        Comparing.RequirePlain(value);
        var codec = DefaultCodec<T>.Value;
        return new(Call(SqlFunction.Average, codec.Type, Arithmetic.As(codec.Type, value.Node)), codec);
    }

    public Expr<T> Extreme<T>(SqlFunction function, Expr<T> value)
    {
        var codec = value.Codec.Ranking?.Numbers ?? value.Codec;
        return new(Call(function, codec.Type, value.Rank), codec);
    }

    /// <summary>The texts joined in the order of a key, which is empty over no values.</summary>
    public Expr<string> StringJoin(string separator, Expr text, Expr order)
    {
        ArgumentNullException.ThrowIfNull(separator);
        Comparing.RequirePlain(text);
        var joined = Call(SqlFunction.StringJoin, StoreType.Text, text.Node, new ValueNode(SqlValue.Of(separator)), order.Rank);
        return new(Arithmetic.Coalesce(joined, new ValueNode(SqlValue.Of(""))), Codecs.String);
    }

    private Expr<T> Sum<T>(Codec<T> codec, Expr value)
    {
        Comparing.RequirePlain(value);

        // LINQ adds floats as doubles. An engine may give a sum of integers as a decimal, whose division would not truncate.
        var type = codec.Type.IsInteger() ? StoreType.Int64 : codec.Type == StoreType.Single ? StoreType.Double : codec.Type;
        var sum = type.IsInteger()
            ? CallNode.Of(SqlFunction.Convert, type, Call(SqlFunction.Sum, type, value.Node))
            : Call(SqlFunction.Sum, type, Arithmetic.As(type, value.Node));
        return new(Arithmetic.Coalesce(sum, type.IsInteger() ? LiteralNode.Zero : Arithmetic.As(type, LiteralNode.Zero)), codec);
    }

    private CallNode Call(SqlFunction function, StoreType type, SqlNode value, params ReadOnlySpan<SqlNode> more) =>
        new(function, type, MayBeEmpty || value.IsNullable, [Filtered(value), .. more], Window);

    // Not FILTER (WHERE ...), which some engines lack.
    private SqlNode Filtered(SqlNode value) => Filter is null ? value : new CaseNode([(Filter, value)], null, isNullable: true);
}
