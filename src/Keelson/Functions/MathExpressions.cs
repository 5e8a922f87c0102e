using System.Numerics;
using static Keelson.Comparing;

namespace Keelson;

/// <summary>The members of <see cref="Math"/>, for expressions. Where C# would give NaN or an infinity, the query fails.</summary>
public static class MathExpressions
{
    private const int MostDigits = 28;

    extension(Math)
    {
        /// <summary>The absolute value.</summary>
        public static Expr<T> Abs<T>(Expr<T> value)
            where T : struct, INumber<T> => Same(SqlFunction.Abs, value);

        /// <summary>-1, 0 or 1.</summary>
        public static Expr<int> Sign<T>(Expr<T> value)
            where T : struct, INumber<T> => new(CallNode.Of(SqlFunction.Sign, StoreType.Int32, Plain(value)), Codecs.Int32);

        /// <summary>The greatest whole number that is not greater.</summary>
        public static Expr<T> Floor<T>(Expr<T> value)
            where T : struct, IFloatingPoint<T> => Math.Round(value, 0, MidpointRounding.ToNegativeInfinity);

        /// <summary>The least whole number that is not less.</summary>
        public static Expr<T> Ceiling<T>(Expr<T> value)
            where T : struct, IFloatingPoint<T> => Math.Round(value, 0, MidpointRounding.ToPositiveInfinity);

        /// <summary>The whole part.</summary>
        public static Expr<T> Truncate<T>(Expr<T> value)
            where T : struct, IFloatingPoint<T> => Math.Round(value, 0, MidpointRounding.ToZero);

        /// <summary>Rounds to so many digits after the point; a half goes to the even neighbour unless the mode says otherwise.</summary>
        public static Expr<T> Round<T>(Expr<T> value, int digits = 0, MidpointRounding mode = MidpointRounding.ToEven)
            where T : struct, IFloatingPoint<T>
        {
            ArgumentOutOfRangeException.ThrowIfNegative(digits);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, value.Node.Type == StoreType.Decimal ? MostDigits : 15);
            return Enum.IsDefined(mode)
                ? Same(SqlFunction.Round, value, new LiteralNode(digits), new LiteralNode((int)mode))
                : throw new ArgumentOutOfRangeException(nameof(mode));
        }

        /// <summary>The lesser of two numbers.</summary>
        public static Expr<T> Min<T>(Expr<T> a, Expr<T> b)
            where T : struct, INumber<T> => Pick(a > b, b, a);

        /// <summary>The greater of two numbers.</summary>
        public static Expr<T> Max<T>(Expr<T> a, Expr<T> b)
            where T : struct, INumber<T> => Pick(a < b, b, a);

        /// <summary>The square root.</summary>
        public static Expr<double> Sqrt<T>(Expr<T> value)
            where T : struct, INumber<T> => Real(SqlFunction.Sqrt, value);

        /// <summary>A number raised to a power.</summary>
        public static Expr<double> Pow<T>(Expr<T> value, Expr<double> power)
            where T : struct, INumber<T> => Real(SqlFunction.Pow, value, power);

        /// <summary>e raised to a power.</summary>
        public static Expr<double> Exp<T>(Expr<T> value)
            where T : struct, INumber<T> => Real(SqlFunction.Exp, value);

        /// <summary>The natural logarithm.</summary>
        public static Expr<double> Log<T>(Expr<T> value)
            where T : struct, INumber<T> => Real(SqlFunction.Log, value);

        /// <summary>The logarithm to the base 10.</summary>
        public static Expr<double> Log10<T>(Expr<T> value)
            where T : struct, INumber<T> => Real(SqlFunction.Log10, value);
    }

    // Not LEAST and GREATEST, which on some engines pass over a null.
    private static Expr<T> Pick<T>(Expr<bool> takeSecond, Expr<T> second, Expr<T> first) =>
        Sql.Case(second.Node.IsNullable ? takeSecond | Both(ComparisonOperator.Equal, second, null) : takeSecond, second).Else(first);

    private static Expr<T> Same<T>(SqlFunction function, Expr<T> value, params ReadOnlySpan<SqlNode> more) =>
        new(CallNode.Of(function, value.Node.Type, [Plain(value), .. more]), value.Codec);

    private static Expr<double> Real(SqlFunction function, params Expr[] arguments) =>
        new(
            CallNode.Of(function, StoreType.Double, [.. arguments.Select(value => Arithmetic.As(StoreType.Double, Plain(value)))]),
            Codecs.Double);
}
