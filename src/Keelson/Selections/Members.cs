namespace Keelson.Infrastructure;

/// <summary>What generated columns objects need from an expression.</summary>
public static class Members
{
    /// <summary>The expression behind the interface that a method takes.</summary>
    public static Expr Of<T>(IExpr<T> expr)
    {
        ArgumentNullException.ThrowIfNull(expr);
        return expr.Expr;
    }

    /// <summary>How an expression's value is stored, which is how it must be read.</summary>
    public static Codec<T> CodecOf<T>(Expr<T> expr) => expr.Codec;
}

/// <summary>An argument for a projection's member of type <c>T?</c>, which takes an expression of <c>T</c> as well.</summary>
/// <typeparam name="T">The value type.</typeparam>
public sealed class NullableOperand<T> : IExpr<T?>
    where T : struct
{
    private readonly Expr<T?> _expr;

    private NullableOperand(Expr<T?> expr) => _expr = expr;

    Expr IExpr<T?>.Expr => _expr;

    /// <summary>Takes an expression that may be null.</summary>
    public static implicit operator NullableOperand<T>(Expr<T?> expr) => new(expr);

    /// <summary>Takes an expression that is never null.</summary>
    public static implicit operator NullableOperand<T>(Expr<T> expr) => new(expr.AsNullable());
}
