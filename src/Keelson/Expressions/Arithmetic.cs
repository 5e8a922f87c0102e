namespace Keelson;

/// <summary>Builds arithmetic that means what it does in C#.</summary>
internal static class Arithmetic
{
    /// <summary>The <c>+</c> that every expression has: a sum of numbers, or texts joined with null taken as empty.</summary>
    public static Expr<T> Plus<T>(Codec<T> result, Expr left, Expr right)
    {
        if (result.Type != StoreType.Text)
        {
            return Apply(SqlFunction.Add, result, left, right);
        }

        Comparing.RequirePlain(left);
        Comparing.RequirePlain(right);
        return new(CallNode.Of(SqlFunction.Concat, StoreType.Text, OrEmpty(left.Node), OrEmpty(right.Node)), result);
    }

    public static Expr<T> Apply<T>(SqlFunction function, Codec<T> result, Expr? left, Expr? right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        Comparing.RequirePlain(left);
        Comparing.RequirePlain(right);
        if (!result.Type.IsNumber())
        {
            throw new KeelsonException(
                ErrorCode.NotSupported, $"Cannot add two values of the type {result.Name}: + takes numbers or text.");
        }

        // C# computes with the narrow integers as int.
        var type = result.Type == StoreType.Int16 ? StoreType.Int32 : result.Type;
        var (a, b) = (As(type, left.Node), As(type, right.Node));
        if (function == SqlFunction.Divide && result.IsWhole && !type.IsInteger())
        {
            a = CallNode.Of(SqlFunction.Subtract, type, a, CallNode.Of(SqlFunction.Remainder, type, a, b));
        }

        return new(CallNode.Of(function, type, a, b), result);
    }

    public static Expr<T> Negate<T>(Expr<T>? operand)
    {
        ArgumentNullException.ThrowIfNull(operand);
        return Apply(SqlFunction.Subtract, operand.Codec, new Expr<int>(LiteralNode.Zero, Codecs.Int32), operand);
    }

    public static SqlNode As(StoreType type, SqlNode node) => node.Type == type ? node : CallNode.Of(SqlFunction.Convert, type, node);

    public static SqlNode Coalesce(SqlNode first, SqlNode second) => first.IsNullable
        ? new CallNode(SqlFunction.Coalesce, first.Type, second.IsNullable, first, second)
        : first;

    private static SqlNode OrEmpty(SqlNode text) => text.IsNullable ? Coalesce(text, new ValueNode(SqlValue.Of(""))) : text;
}
