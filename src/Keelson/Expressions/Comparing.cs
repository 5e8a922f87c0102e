namespace Keelson;

/// <summary>Builds comparisons that mean what they do in C#.</summary>
internal static class Comparing
{
    public static Expr<bool> Condition(SqlNode node) => new(node, Codecs.Boolean);

    public static Expr<bool> WithValue<T>(ComparisonOperator op, Expr<T>? expr, T? value)
    {
        ArgumentNullException.ThrowIfNull(expr);
        return expr.Codec.Ranking is { } ranking && IsOrdering(op)
            ? Condition(Nodes(op, expr.Rank, new ValueNode(ranking.Numbers.Encode(value))))
            : Condition(Nodes(op, IsOrdering(op) ? Ordered(expr) : expr.Node, new ValueNode(expr.Codec.Encode(value))));
    }

    public static Expr<bool> Both(ComparisonOperator op, Expr? left, Expr? right)
    {
        ArgumentNullException.ThrowIfNull(left);
        if (right is null)
        {
            return Condition(WithNull(op, left.Node));
        }

        RequireSameEncoding(left, right);
        return Condition(IsOrdering(op) ? Nodes(op, left.Rank, right.Rank) : Nodes(op, left.Node, right.Node));
    }

    public static Expr<bool> In(Expr expr, IEnumerable<SqlValue> values)
    {
        if (expr.Node.Type >= StoreType.Json)
        {
            // There is no list of arrays, and equal JSON need not be spelled alike.
            return values.Aggregate(
                Sql.Value(false), (any, value) => any | Condition(Nodes(ComparisonOperator.Equal, expr.Node, new ValueNode(value))));
        }

        var items = values.ToArray();
        var hasNull = Array.Exists(items, item => item.IsNull);
        var list = expr.Storage.List(hasNull ? Array.FindAll(items, item => !item.IsNull) : items);
        SqlNode test = new InListNode(expr.Node, new(list));
        return Condition(hasNull ? LogicalNode.Or(test, new IsNullNode(expr.Node)) : test);
    }

    public static SqlNode Nodes(ComparisonOperator op, SqlNode left, SqlNode right)
    {
        if (right is ValueNode { IsNullable: true })
        {
            return WithNull(op, left);
        }

        if (left is ValueNode { IsNullable: true })
        {
            return WithNull(op, right);
        }

        var common = left.Type.IsNumber() && !(left.Type.IsInteger() && right.Type.IsInteger());
        var type = left.Type > right.Type ? left.Type : right.Type;
        return common ? new ComparisonNode(op, Arithmetic.As(type, left), Arithmetic.As(type, right)) : new ComparisonNode(op, left, right);
    }

    /// <summary>The number of an enum that is stored as text.</summary>
    public static SqlNode Rank(SqlNode name, ImmutableArray<(SqlValue Name, SqlValue Number)> members) => new CaseNode(
        [.. members.Select(member =>
            (Nodes(ComparisonOperator.Equal, name, new ValueNode(member.Name)), (SqlNode)new ValueNode(member.Number)))],
        otherwise: null,
        name.IsNullable);

    /// <summary>Refuses to order what each engine would order in its own way.</summary>
    public static SqlNode Ordered(Expr expr) => expr.Node.Type != StoreType.Json && !expr.Node.Type.IsArray()
        ? expr.Node
        : throw new KeelsonException(
            ErrorCode.NotSupported,
            $"Cannot order {Describe(expr)}. Order by a value inside it: a member, an item, or As<T>() of its JSON.");

    public static void RequireSameEncoding(Expr left, Expr right)
    {
        if (left.Storage.Encoding != right.Storage.Encoding)
        {
            throw new KeelsonException(
                ErrorCode.NotSupported,
                $"Cannot combine {Describe(left)} with {Describe(right)}. Store both the same way, or use a plain value for one of them.");
        }
    }

    /// <summary>The node of an expression that can be computed with.</summary>
    public static SqlNode Plain(Expr expr)
    {
        RequirePlain(expr);
        return expr.Node;
    }

    public static void RequirePlain(Expr expr)
    {
        if (expr.Storage.Encoding is not null)
        {
            throw new KeelsonException(
                ErrorCode.NotSupported, $"Cannot compute with {Describe(expr)}: it can only be compared and sorted.");
        }
    }

    public static string Describe(Expr expr) =>
        $"{(expr.Node is ColumnNode { Origin: { } origin } ? $"{origin.Table}.{origin.Column.Name}" : "an expression")} "
        + $"({expr.Storage.Name}, stored as {expr.Storage.Encoding ?? "it is"})";

    private static bool IsOrdering(ComparisonOperator op) => op is not (ComparisonOperator.Equal or ComparisonOperator.NotEqual);

    private static SqlNode WithNull(ComparisonOperator op, SqlNode other) => op switch
    {
        ComparisonOperator.Equal => other is ValueNode ? TruthNode.Of(other.IsNullable) : new IsNullNode(other),
        ComparisonOperator.NotEqual => NotNode.Of(WithNull(ComparisonOperator.Equal, other)),
        _ => TruthNode.Of(false),
    };
}
