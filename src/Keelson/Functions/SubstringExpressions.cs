namespace Keelson;

/// <summary>
/// The members of <see cref="string"/> that take text apart. Positions count code points from 0, and one past the end gives empty text.
/// </summary>
public static class SubstringExpressions
{
    extension(string)
    {
        /// <summary>Whether it is null or empty.</summary>
        public static Expr<bool> IsNullOrEmpty(IExpr<string?> text) => text.Coalesce("") == "";

        /// <summary>Whether it is null or only white space.</summary>
        public static Expr<bool> IsNullOrWhiteSpace(IExpr<string?> text) => text.Coalesce("").Trim() == "";
    }

    extension<T>(Expr<T> text)
        where T : IComparable<string>?, IEnumerable<char>?
    {
        /// <summary>The text from a position on.</summary>
        public Expr<T> Substring(Expr<int> start) => text.Substring(start, int.MaxValue / 2);

        /// <summary>At most so many characters from a position on.</summary>
        public Expr<T> Substring(Expr<int> start, Expr<int> length) =>
            Call(SqlFunction.Substring, text, AtLeastZero(start), AtLeastZero(length));

        /// <summary>The text with every occurrence of one part replaced by another.</summary>
        public Expr<T> Replace(string part, string replacement)
        {
            ArgumentException.ThrowIfNullOrEmpty(part);
            return Call(SqlFunction.Replace, text, new ValueNode(SqlValue.Of(part)), new ValueNode(SqlValue.Of(replacement ?? "")));
        }

        /// <summary>The text without leading white space.</summary>
        public Expr<T> TrimStart() => Call(SqlFunction.TrimStart, text, new ValueNode(SqlValue.Of(TextExpressions.WhiteSpace)));

        /// <summary>The text without trailing white space.</summary>
        public Expr<T> TrimEnd() => Call(SqlFunction.TrimEnd, text, new ValueNode(SqlValue.Of(TextExpressions.WhiteSpace)));

        /// <summary>Where a part first stands, or -1.</summary>
        public Expr<int> IndexOf(string part)
        {
            ArgumentNullException.ThrowIfNull(part);
            Comparing.RequirePlain(text);
            return new(CallNode.Of(SqlFunction.IndexOf, StoreType.Int32, text.Node, new ValueNode(SqlValue.Of(part))), Codecs.Int32);
        }
    }

    private static Expr<T> Call<T>(SqlFunction function, Expr<T> text, params ReadOnlySpan<SqlNode> more)
    {
        Comparing.RequirePlain(text);
        return new(CallNode.Of(function, StoreType.Text, [text.Node, .. more]), text.Codec);
    }

    // Engines disagree about a negative position.
    private static SqlNode AtLeastZero(Expr<int> number) => number.Node switch
    {
        ValueNode { Value.Int64: < 0 } => throw new ArgumentOutOfRangeException(nameof(number), "A position or length cannot be negative."),
        ValueNode => number.Node,
        _ => Arithmetic.As(StoreType.Int32, Sql.Case(number < 0, 0).Else(number).Node),
    };
}
