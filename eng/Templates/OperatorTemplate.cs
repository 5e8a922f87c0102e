using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>The operators whose operands differ in type or nullability, for which C# would convert one side.</summary>
internal static class OperatorTemplate
{
    // Priorities. A constant converts to an expression of several types, and the operator that changes least must win.
    private const int Widened = 0;
    private const int Lifted = 1;
    private const int SameType = 2;

    // A small constant would also fit a short, but C# computes with it as an int.
    private const int Promoted = 3;

    private static readonly (string Symbol, string Name, string Meaning)[] ComparisonOperators =
    [
        ("==", "Equal", "Whether they are equal"),
        ("!=", "NotEqual", "Whether they differ"),
        ("<", "Less", "Whether the left is less"),
        (">", "Greater", "Whether the left is greater"),
        ("<=", "LessOrEqual", "Whether the left is at most the right"),
        (">=", "GreaterOrEqual", "Whether the left is at least the right"),
    ];

    private static readonly (string Symbol, string Name, string Meaning)[] ArithmeticOperators =
    [
        ("+", "Add", "The sum"),
        ("-", "Subtract", "The difference"),
        ("*", "Multiply", "The product"),
        ("/", "Divide", "The quotient"),
        ("%", "Remainder", "The remainder"),
    ];

    public static string Comparisons() => Class(
        "MixedComparisons",
        "Comparisons of <c>T</c> with <c>T?</c>, and of numbers of different types.",
        Block("<T>(Expr<T>) where T : struct", Compare(Lifted, (E("T"), E("T?")), (E("T"), V("T?")), (V("T?"), E("T")))),
        Block("<T>(Expr<T?>) where T : struct", Compare(Lifted, (E("T?"), E("T")))),
        Block($"<TLeft, TRight>(Expr<TLeft>) {Numbers}", Compare(Widened, Mixed("TLeft"))),
        Block($"<TLeft, TRight>(Expr<TLeft?>) {Numbers}", Compare(Widened, Mixed("TLeft?"))));

    public static string Arithmetic() => Class(
        "ArithmeticOperators",
        "Arithmetic on numbers. An integer widens to the type of the other side, as it does in C#.",
        [
            Block(
                $"<T>(Expr<T>) {Number}",
                [Negate("T"), .. Compute("T", SameType, Same("T")), .. Compute("T?", Lifted, Against("T", "T?"))]),
            Block($"<T>(Expr<T?>) {Number}", [Negate("T?"), .. Compute("T?", SameType, Same("T?")), .. Compute("T?", Lifted, (E("T?"), E("T")))]),
            .. Widening("int", "short", ""),
            .. Widening("long", "short", ""),
            .. Widening("long", "int", ""),
            .. Widening("float", "T", "<T>"),
            .. Widening("double", "T", "<T>"),
            .. Widening("double", "float", ""),
            .. Widening("decimal", "T", "<T>"),
        ]);

    private static string Number => "where T : struct, INumber<T>";

    private static string Numbers => "where TLeft : struct, INumber<TLeft> where TRight : struct, INumber<TRight>";

    private static Operand E(string type) => new(type, IsValue: false);

    private static Operand V(string type) => new(type, IsValue: true);

    private static (Operand, Operand)[] Same(string type) => Against(type, type);

    private static (Operand, Operand)[] Mixed(string left) => [.. Against(left, "TRight"), .. Against(left, "TRight?")];

    private static (Operand, Operand)[] Against(string left, string right) =>
        [(E(left), E(right)), (E(left), V(right)), (V(right), E(left))];

    private static IEnumerable<string> Widening(string wide, string narrow, string generic) =>
        from integer in new[] { narrow, narrow + "?" }
        let lifted = integer == narrow ? wide : wide + "?"
        select Block(
            $"{generic}(Expr<{integer}>){(generic.Length > 0 ? " where T : struct, IBinaryInteger<T>" : "")}",
            [
                .. Compute(lifted, Widened, (E(integer), E(wide)), (E(wide), E(integer))),
                .. Compute(lifted, wide == "int" ? Promoted : Widened, (E(integer), V(wide)), (V(wide), E(integer))),
                .. Compute(wide + "?", Widened, [.. Against(integer, wide + "?"), (E(wide + "?"), E(integer))]),
            ]);

    private static IEnumerable<string> Compare(int priority, params (Operand Left, Operand Right)[] pairs) =>
        from pair in pairs
        from op in ComparisonOperators
        let arguments = priority == Widened
            ? $"{pair.Left.Constant("left")}, {pair.Right.Constant("right")}"
            : $"{pair.Left.StoredLike("left", "right")}, {pair.Right.StoredLike("right", "left")}"
        select Operator(op.Meaning, priority, "bool", op.Symbol, pair, $"Comparing.Both(ComparisonOperator.{op.Name}, {arguments})");

    // Expr<T> declares + for one type itself. Two expressions get no priority, or an int? would convert to an Expr<int> to reach them.
    private static IEnumerable<string> Compute(string result, int priority, params (Operand Left, Operand Right)[] pairs) =>
        from pair in pairs
        from op in ArithmeticOperators.Skip(priority == SameType ? 1 : 0)
        let call = $"Arithmetic.Apply(SqlFunction.{op.Name}, DefaultCodec<{result}>.Value, {pair.Left.Constant("left")}, {pair.Right.Constant("right")})"
        select Operator(op.Meaning, pair.Left.IsValue || pair.Right.IsValue ? priority : Widened, result, op.Symbol, pair, call);

    private static string Negate(string type) => $"""
                /// <summary>The negation.</summary>
                public static Expr<{type}> operator -(Expr<{type}>? operand) => Arithmetic.Negate(operand);
        """;

    private static string Operator(string meaning, int priority, string result, string symbol, (Operand Left, Operand Right) pair, string body) => $"""
                /// <summary>{meaning}.</summary>
                {(priority > 0 ? $"[OverloadResolutionPriority({priority})] " : "")}public static Expr<{result}> operator {symbol}({pair.Left.Parameter} left, {pair.Right.Parameter} right) => {body};
        """;

    private static string Block(string header, IEnumerable<string> operators) => $$"""
            extension{{header}}
            {
        {{Members(operators)}}
            }
        """;

    private static string Class(string name, string summary, params string[] blocks) => $$"""
        using System.Numerics;
        using System.Runtime.CompilerServices;

        namespace Keelson;

        /// <summary>{{summary}}</summary>
        [System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
        public static class {{name}}
        {
        {{Members(blocks)}}
        }
        """;

    private sealed record Operand(string Type, bool IsValue)
    {
        public string Parameter => IsValue ? Type : $"Expr<{Type}>?";

        public string Constant(string name) => IsValue ? $"Sql.Value({name})" : name;

        public string StoredLike(string name, string other) => IsValue ? $"{other}!.AsNullable().Like({name})" : name;
    }
}
