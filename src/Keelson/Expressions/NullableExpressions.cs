using System.Runtime.CompilerServices;

namespace Keelson;

/// <summary>What stands for <c>??</c> in a query, and the ways between <c>T</c> and <c>T?</c>.</summary>
public static class NullableExpressions
{
    extension<T>(Expr<T?> expr)
        where T : struct
    {
        /// <summary>Whether it is not null.</summary>
        public Expr<bool> HasValue => Comparing.Both(ComparisonOperator.NotEqual, expr, null);

        /// <summary>The same value, typed as not nullable. What is computed from a null is still null, and a test on it false.</summary>
        public Expr<T> Value => new(expr.Node, expr.Codec.Required());
    }

    /// <summary>The value, or a fallback where it is null.</summary>
    public static Expr<T> Coalesce<T>(this Expr<T?> expr, T fallback)
        where T : struct => Coalesced(expr.Codec.Required(), expr, expr.Like(fallback));

    /// <summary>The value, or a fallback where it is null; null if both are.</summary>
    public static Expr<T?> Coalesce<T>(this Expr<T?> expr, T? fallback)
        where T : struct => Coalesced(expr.Codec, expr, expr.Like(fallback));

    /// <summary>The value, or another where it is null.</summary>
    public static Expr<T> Coalesce<T>(this Expr<T?> expr, IExpr<T> fallback)
        where T : struct => Coalesced(expr.Codec.Required(), expr, fallback.Expr);

    /// <summary>The value, or another where it is null; null if both are.</summary>
    public static Expr<T?> Coalesce<T>(this Expr<T?> expr, IExpr<T?> fallback)
        where T : struct => Coalesced(expr.Codec, expr, fallback.Expr);

    /// <summary>The value, or a fallback where it is null.</summary>
    public static Expr<T> Coalesce<T>(this IExpr<T?> expr, T fallback)
        where T : class? => expr.Coalesce((IExpr<T>)((Expr<T>)expr.Expr).Like(fallback));

    /// <summary>The value, or another where it is null.</summary>
    [OverloadResolutionPriority(1)]
    public static Expr<T> Coalesce<T>(this IExpr<T?> expr, IExpr<T> fallback)
        where T : class? => Coalesced(((Expr<T>)expr.Expr).Codec, expr.Expr, fallback.Expr);

    /// <summary>The same value, typed as nullable.</summary>
    public static Expr<T?> AsNullable<T>(this Expr<T> expr)
        where T : struct => new(expr.Node, expr.Codec.Nullable());

    /// <summary>Whether it is one of some values, of any number.</summary>
    public static Expr<bool> In<T>(this Expr<T?> expr, IEnumerable<T> values)
        where T : struct => Comparing.In(expr, values.Select(expr.Codec.Required().Encode));

    /// <summary>Whether it is one of some values, of any number.</summary>
    public static Expr<bool> In<T>(this Expr<T> expr, IEnumerable<T?> values)
        where T : struct => expr.AsNullable().In(values);

    /// <summary>Gives the column a value that is computed from its row, in an update.</summary>
    public static Assignment Set<T>(this Expr<T?> column, Expr<T> value)
        where T : struct => Assignment.Of(column, value);

    private static Expr<T> Coalesced<T>(Codec<T> codec, Expr first, Expr second)
    {
        Comparing.RequireSameEncoding(first, second);
        return new(Arithmetic.Coalesce(first.Node, second.Node), codec);
    }
}
