namespace Keelson;

/// <summary><c>&amp;&amp;</c>, <c>||</c> and <c>!</c> for conditions.</summary>
public static class LogicalOperators
{
    extension(Expr<bool>)
    {
        /// <summary>Whether both hold.</summary>
        public static Expr<bool> operator &(Expr<bool> left, Expr<bool> right) =>
            Comparing.Condition(LogicalNode.And(left.Node, right.Node));

        /// <summary>Whether either holds.</summary>
        public static Expr<bool> operator |(Expr<bool> left, Expr<bool> right) =>
            Comparing.Condition(LogicalNode.Or(left.Node, right.Node));

        /// <summary>Whether exactly one holds.</summary>
        public static Expr<bool> operator ^(Expr<bool> left, Expr<bool> right) => left != right;

        /// <summary>Whether it does not hold.</summary>
        public static Expr<bool> operator !(Expr<bool> operand) => Comparing.Condition(NotNode.Of(operand.Node));

        /// <summary>Whether C# has already decided that it holds, so that <c>||</c> skips its right side.</summary>
        public static bool operator true(Expr<bool> operand) => operand.Node is TruthNode { Value: true };

        /// <summary>Whether C# has already decided that it does not hold, so that <c>&amp;&amp;</c> skips its right side.</summary>
        public static bool operator false(Expr<bool> operand) => operand.Node is TruthNode { Value: false };
    }
}
