using static Keelson.Templates.JoinTemplate;
using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>A group of the rows of 1 to 6 tables.</summary>
internal static class GroupTemplate
{
    private const string Number = " where T : struct, INumber<T>";

    public static string Types() => $"""
        using System.Numerics;
        using System.Runtime.CompilerServices;

        namespace Keelson;

        {Members(Enumerable.Range(1, Greatest).Select(Type))}
        """;

    private static string Type(int n)
    {
        var row = n == 1 ? Tables(n) : $"({Tables(n)})";
        return $$"""
            /// <summary>One group: its key, and aggregates of its rows, which skip nulls.</summary>
            public sealed class Group<TKey, {{Tables(n)}}>
            {
                private readonly {{row}} _row;
                private readonly Aggregates _of;

                internal Group(TKey key, {{row}} row, Aggregates of) => (Key, _row, _of) = (key, row, of);

                /// <summary>What its rows share.</summary>
                public TKey Key { get; }

                /// <summary>The same group with only the rows for which a condition holds, to aggregate those.</summary>
                public Group<TKey, {{Tables(n)}}> Where(Func<{{Tables(n)}}, Expr<bool>> predicate) => new(Key, _row, _of.Where({{Spread(n, "predicate", "_row")}}));

                /// <summary>The number of rows.</summary>
                public Expr<int> Count() => _of.Count(Codecs.Int32);

                /// <summary>The number of rows for which a condition holds.</summary>
                public Expr<int> Count(Func<{{Tables(n)}}, Expr<bool>> predicate) => Where(predicate).Count();

                /// <summary>The texts joined, in the order of a key or else in their own.</summary>
                public Expr<string> StringJoin(string separator, Func<{{Tables(n)}}, IExpr<string?>> text, Func<{{Tables(n)}}, Expr>? orderBy = null) =>
                    _of.StringJoin(separator, {{Spread(n, "text", "_row")}}.Expr, orderBy is null ? {{Spread(n, "text", "_row")}}.Expr : {{Spread(n, "orderBy", "_row")}});

            {{Members([
                Aggregate("The number of different values", "int", "CountDistinct", "Expr", "", "CountDistinct($)"),
                Aggregate("The sum of a number", "T", "Sum<T>", "Expr<T>", Number, "Sum($)"),
                Aggregate("The sum of a number, which is 0 over no values", "T", "Sum<T>", "Expr<T?>", Number, "Sum($)"),
                Aggregate("The mean of a number", "double", "Average<T>", "Expr<T>", Number, "Average<double>($)"),
                Aggregate("The mean of a number, or null over no values", "double?", "Average<T>", "Expr<T?>", Number, "Average<double?>($)"),
                Aggregate("The mean of a decimal", "decimal", "Average", "IExpr<decimal>", "", "Average<decimal>($.Expr)"),
                Aggregate("The mean of a decimal, or null over no values", "decimal?", "Average", "IExpr<decimal?>", "", "Average<decimal?>($.Expr)"),
                Aggregate("The least value", "T", "Min<T>", "Expr<T>", "", "Extreme(SqlFunction.Min, $)"),
                Aggregate("The greatest value", "T", "Max<T>", "Expr<T>", "", "Extreme(SqlFunction.Max, $)")])}}
            }
            """;

        string Aggregate(string meaning, string result, string name, string value, string constraint, string call) => $"""
                /// <summary>{meaning}.</summary>
                {(value.StartsWith('I') ? "[OverloadResolutionPriority(1)] " : "")}public Expr<{result}> {name}(Func<{Tables(n)}, {value}> value){constraint} =>
                    _of.{call.Replace("$", Spread(n, "value", "_row"), StringComparison.Ordinal)};
            """;
    }
}
