namespace Keelson;

/// <summary>The members of <see cref="string"/> that a query can use. A test on null is false, and a function of null is null.</summary>
public static class TextExpressions
{
    // What char.IsWhiteSpace accepts.
    internal const string WhiteSpace =
        "\t\n\v\f\r \u0085\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";

    extension(IExpr<string?> text)
    {
        /// <summary>The number of characters, counted as code points.</summary>
        public Expr<int> Length => new(CallNode.Of(SqlFunction.Length, StoreType.Int32, Plain(text)), Codecs.Int32);

        /// <summary>Whether it holds some text, which is taken literally.</summary>
        public Expr<bool> Contains(string value, StringComparison comparison = StringComparison.Ordinal) =>
            text.Contains(Constant(value), comparison);

        /// <summary>Whether it holds some text, which is taken literally.</summary>
        public Expr<bool> Contains(IExpr<string?> value, StringComparison comparison = StringComparison.Ordinal) =>
            Test(SqlFunction.Contains, text, value, comparison);

        /// <summary>Whether it starts with some text, which is taken literally.</summary>
        public Expr<bool> StartsWith(string value, StringComparison comparison = StringComparison.Ordinal) =>
            text.StartsWith(Constant(value), comparison);

        /// <summary>Whether it starts with some text, which is taken literally.</summary>
        public Expr<bool> StartsWith(IExpr<string?> value, StringComparison comparison = StringComparison.Ordinal) =>
            Test(SqlFunction.StartsWith, text, value, comparison);

        /// <summary>Whether it ends with some text, which is taken literally.</summary>
        public Expr<bool> EndsWith(string value, StringComparison comparison = StringComparison.Ordinal) =>
            text.EndsWith(Constant(value), comparison);

        /// <summary>Whether it ends with some text, which is taken literally.</summary>
        public Expr<bool> EndsWith(IExpr<string?> value, StringComparison comparison = StringComparison.Ordinal) =>
            Test(SqlFunction.EndsWith, text, value, comparison);

        /// <summary>Whether it equals some text; this is how a query ignores case.</summary>
        public Expr<bool> Equals(string? value, StringComparison comparison) =>
            value is null ? Comparing.Both(ComparisonOperator.Equal, text.Expr, null) : text.Equals(Constant(value), comparison);

        /// <summary>Whether it equals some text; this is how a query ignores case.</summary>
        public Expr<bool> Equals(IExpr<string?> value, StringComparison comparison) =>
            Comparing.Condition(Comparing.Nodes(ComparisonOperator.Equal, Folded(text, comparison), Folded(value, comparison)));

        /// <summary>Whether it matches a pattern in which <c>%</c> is any text, <c>_</c> any character, and <c>\</c> escapes.</summary>
        public Expr<bool> Like(string pattern, StringComparison comparison = StringComparison.Ordinal)
        {
            ArgumentNullException.ThrowIfNull(pattern);
            return (pattern.Length - pattern.AsSpan().TrimEnd('\\').Length) % 2 == 0
                ? Test(SqlFunction.Like, text, Constant(pattern), comparison)
                : throw new ArgumentException(
                    @"The pattern ends with the escape character. Write \\ to match a backslash.", nameof(pattern));
        }
    }

    /// <summary>The text in upper case.</summary>
    public static Expr<T> ToUpper<T>(this Expr<T> text)
        where T : IComparable<string>?, IEnumerable<char>? => new(CallNode.Of(SqlFunction.Upper, StoreType.Text, Plain(text)), text.Codec);

    /// <summary>The text in lower case.</summary>
    public static Expr<T> ToLower<T>(this Expr<T> text)
        where T : IComparable<string>?, IEnumerable<char>? => new(CallNode.Of(SqlFunction.Lower, StoreType.Text, Plain(text)), text.Codec);

    /// <summary>The text without leading and trailing white space.</summary>
    public static Expr<T> Trim<T>(this Expr<T> text)
        where T : IComparable<string>?, IEnumerable<char>? =>
        new(CallNode.Of(SqlFunction.Trim, StoreType.Text, Plain(text), Constant(WhiteSpace).Node), text.Codec);

    private static Expr<string> Constant(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new(new ValueNode(SqlValue.Of(value)), Codecs.String);
    }

    private static SqlNode Plain<T>(IExpr<T> text) => Comparing.Plain(text.Expr);

    private static Expr<bool> Test(SqlFunction function, IExpr<string?> text, IExpr<string?> value, StringComparison comparison) =>
        Comparing.Condition(new TestNode(function, Folded(text, comparison), Folded(value, comparison)));

    private static SqlNode Folded(IExpr<string?> text, StringComparison comparison) => comparison switch
    {
        StringComparison.Ordinal => Plain(text),
        StringComparison.OrdinalIgnoreCase => CallNode.Of(SqlFunction.FoldCase, StoreType.Text, Plain(text)),
        _ => throw new ArgumentException(
            $"A database cannot compare text by {comparison}. Use StringComparison.Ordinal or OrdinalIgnoreCase.", nameof(comparison)),
    };
}
