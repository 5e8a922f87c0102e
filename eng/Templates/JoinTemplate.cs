using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>Joins of 2 to 6 tables.</summary>
internal static class JoinTemplate
{
    public const int Greatest = 6;

    public static string Types() => $"""
        using System.Runtime.CompilerServices;

        namespace Keelson;

        {Arities(Greatest, Type)}
        """;

    public static string Methods() => $$"""
        namespace Keelson;

        /// <summary>Joins a table, query or join with one more. In a join's condition, as in LINQ, null keys match nothing.</summary>
        public static class Joins
        {
        {{Members(Enumerable.Range(1, Greatest - 1).Select(JoinsOf))}}
        }
        """;

    public static string Tables(int n) => Each(n, "TTable#");

    /// <summary>A call of a lambda with each table of a tuple.</summary>
    public static string Spread(int n, string lambda, string tuple = "row") => n == 1 ? $"{lambda}({tuple})" : $"{lambda}({Each(n, $"{tuple}.Item#")})";

    private static string Type(int n) => $$"""
        /// <summary>A join of {{n}} as a method takes it, so that it can tell from the columns objects what else it needs to know.</summary>
        public interface IJoined<{{Each(n, "out TTable#")}}>
        {
            internal Executor Executor { get; }
        }

        /// <summary>The rows of {{n}} joined tables or queries. Its lambdas get the columns of each; <c>Select</c> makes a query of it.</summary>
        public sealed class Joined<{{Tables(n)}}> : RowSource<({{Tables(n)}})>, IJoined<{{Tables(n)}}>
        {
            internal Joined(Executor executor, Plan<({{Tables(n)}})> plan)
                : base(executor, plan)
            {
            }

            Executor IJoined<{{Tables(n)}}>.Executor => Executor;

            /// <summary>Keeps the rows for which a condition holds.</summary>
            public Joined<{{Tables(n)}}> Where(Func<{{Tables(n)}}, Expr<bool>> predicate) => new(Executor, Plan.Where(row => {{Spread(n, "predicate")}}));

        {{Members([
            Sort(n, "OrderBy", "Sorts by a key, with null first", "false", "false"),
            Sort(n, "OrderByDescending", "Sorts by a key from the greatest down, with null last", "true", "false"),
            Sort(n, "ThenBy", "Breaks the ties of the latest sort by another key", "false", "true"),
            Sort(n, "ThenByDescending", "Breaks the ties of the latest sort by another key from the greatest down", "true", "true")])}}

            /// <summary>Leaves out the first rows.</summary>
            public Joined<{{Tables(n)}}> Skip(int count) => new(Executor, Plan.Skip(count));

            /// <summary>Keeps only the first rows.</summary>
            public Joined<{{Tables(n)}}> Take(int count) => new(Executor, Plan.Take(count));

            /// <summary>Gathers the rows that share a key.</summary>
            public Groups<Group<TKey, {{Tables(n)}}>> GroupBy<TValue, TKey>(Func<{{Tables(n)}}, IColumns<TValue, TKey>> key) =>
                Grouping.By(this, row => (TKey){{Spread(n, "key")}}, (found, row) => new Group<TKey, {{Tables(n)}}>(found, row, Aggregates.OfGroup));

            /// <summary>Gathers the rows that share several keys.</summary>
            public Groups<Group<TKey, {{Tables(n)}}>> GroupBy<TKey>(Func<{{Tables(n)}}, TKey> keys)
                where TKey : ITuple => Grouping.By(this, row => {{Spread(n, "keys")}}, (found, row) => new Group<TKey, {{Tables(n)}}>(found, row, Aggregates.OfGroup));

        {{Members(TupleTemplate.Selectables.Select(what => Select(n, what)))}}
        }
        """;

    private static string Sort(int n, string name, string meaning, string descending, string then) => $"""
            /// <summary>{meaning}.</summary>
            public Joined<{Tables(n)}> {name}(Func<{Tables(n)}, Expr> key) => new(Executor, Plan.OrderBy(row => {Spread(n, "key")}, descending: {descending}, then: {then}));
        """;

    private static string Select(int n, Selectable what) => $"""
            /// <summary>Turns each row into {what.Meaning}.</summary>
            public Query<{what.Query}> Select<{what.TypeParameters}>(Func<{Tables(n)}, {what.Type}> selector) =>
                Project(row => {what.Project}({Spread(n, "selector")}));
        """;

    private static string JoinsOf(int n)
    {
        var (tables, nullables) = (Tables(n), Each(n, "TNullable#"));
        var left = n == 1 ? "this RowSource<TTable1> left" : $"this Joined<{tables}> left";
        var outerLeft = $"this {(n == 1 ? "IRowSource" : "IJoined")}<{Each(n, "IOuterColumns<TTable#, TNullable#>")}> left";
        var outerRight = "IRowSource<IOuterColumns<TRight, TNullable>>";
        var on = $"Func<{tables}, TRight, Expr<bool>> on";
        var condition = $"row => on({Items(n, "row.Item1")}, row.Item2)";
        var rows = $"(RowSource<{(n == 1 ? tables : $"({tables})")}>)left";
        var lift = $"(row, presence) => {Lift(n)}";

        return Members(
        [
            Method("The pairs of rows for which a condition holds", $"{tables}, TRight", "Join", "", $"{left}, RowSource<TRight> right, {on}", $"Inner(left, right, {condition})"),
            Method("Every pair of rows", $"{tables}, TRight", "CrossJoin", "", $"{left}, RowSource<TRight> right", "Inner(left, right, null)"),
            Method("The pairs that match, and each row on the left that matches none", $"{tables}, TNullable", "LeftJoin", ", TNullable", $"{left}, {outerRight} right, {on}", $"Left(left, right, {condition})"),
            Method("The pairs that match, and each row on the right that matches none", $"{nullables}, TRight", "RightJoin", $", {nullables}", $"{outerLeft}, RowSource<TRight> right, {on}", $"Right({rows}, right, {condition}, {lift})"),
            Method("The pairs that match, and each row on either side that matches none", $"{nullables}, TNullable", "FullJoin", $", {nullables}, TNullable", $"{outerLeft}, {outerRight} right, {on}", $"Full({rows}, right, {condition}, {lift})"),
            Method("Each row with the rows of a query that is made from it", $"{tables}, TRight", "JoinLateral", "", $"{left}, Func<{tables}, RowSource<TRight>> right", $"Lateral(left, row => {Spread(n, "right")})"),
            Method("A lateral join, and each row whose query gives none", $"{tables}, TNullable", "LeftJoinLateral", ", TNullable", $"{left}, Func<{tables}, {outerRight}> right", $"LeftLateral(left, row => {Spread(n, "right")})"),
        ]);

        string Method(string meaning, string result, string name, string moreTypes, string parameters, string call) => $$"""
                /// <summary>{{meaning}}.</summary>
                public static Joined<{{result}}> {{name}}<{{tables}}, TRight{{moreTypes}}>({{parameters}})
                {
                    var plan = Joining.{{call}};
                    return new(left.Executor, {{(n == 1 ? "plan" : $"plan.With(plan.Selection.Map(row => ({Items(n, "row.Item1")}, row.Item2)))")}});
                }
            """;
    }

    private static string Items(int n, string tuple) => n == 1 ? tuple : Each(n, $"{tuple}.Item#");

    /// <summary>The selection of each table of a tuple as an outer side.</summary>
    private static string Lift(int n)
    {
        string One(int i) => $"OuterColumns.Of((IOuterColumns<TTable{i}, TNullable{i}>){(n == 1 ? "row" : $"row.Item{i}")}!, presence)";
        return Enumerable.Range(2, n - 1).Aggregate(One(1), (all, i) => $"{all}.Beside({One(i)}).Map(pair => ({Items(i - 1, "pair.Item1")}, pair.Item2))");
    }
}
