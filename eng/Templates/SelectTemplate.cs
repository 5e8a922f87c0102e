using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary><c>Select</c> to tuples, and the methods that C#'s query syntax calls, into which the compiler folds a final <c>select</c>.</summary>
internal static class SelectTemplate
{
    private const string Hidden = "[EditorBrowsable(EditorBrowsableState.Never)]";
    private const string JoinKeys = "RowSource<TRight> right, Func<TColumns, TLeftKey> leftKey, Func<TRight, TRightKey> rightKey";

    public static string Selects() => $$"""
        using System.ComponentModel;
        using System.Runtime.CompilerServices;

        namespace Keelson;

        /// <summary><c>Select</c> to a tuple, whose parts are values, entities or projections; and what query syntax calls.</summary>
        public static class TupleSelects
        {
        {{Members([.. TupleTemplate.Selectables.Skip(1).Select(Select), Variables, .. TupleTemplate.Selectables.Select(FinalClauses)])}}

            private static Plan<(TColumns, TRight)> On<TColumns, TRight, TLeftKey, TRightKey>(RowSource<TColumns> rows, {{JoinKeys}}) =>
                Joining.Inner(rows, right, row => Clauses<TColumns>.Equal(leftKey(row.Item1), rightKey(row.Item2)));
        }
        """;

    // These take a lambda of any result, so they yield to those that select.
    private static string Variables => $"""
            /// <summary>The <c>let</c> clause. To read rows, select a tuple or a projection instead of an anonymous type.</summary>
            {Hidden}
            [OverloadResolutionPriority(-1)]
            public static Clauses<TRow> Select<TColumns, TRow>(this RowSource<TColumns> rows, Func<TColumns, TRow> variables)
                where TRow : class => Clauses<TRow>.Of(rows.Executor, rows.Plan.NestedIf(rows.Plan.Node.Distinct), variables);

            /// <summary>The <c>join</c> clause.</summary>
            {Hidden}
            [OverloadResolutionPriority(-1)]
            public static Clauses<TRow> Join<TColumns, TRight, TLeftKey, TRightKey, TRow>(this RowSource<TColumns> rows, {JoinKeys}, Func<TColumns, TRight, TRow> variables)
                where TRow : class => Clauses<TRow>.Of(rows.Executor, On(rows, right, leftKey, rightKey), row => variables(row.Item1, row.Item2));

            /// <summary>A second <c>from</c> clause.</summary>
            {Hidden}
            [OverloadResolutionPriority(-1)]
            public static Clauses<TRow> SelectMany<TColumns, TRight, TRow>(this RowSource<TColumns> rows, Func<TColumns, RowSource<TRight>> right, Func<TColumns, TRight, TRow> variables)
                where TRow : class => Clauses<TRow>.Of(rows.Executor, Joining.Lateral(rows, right), row => variables(row.Item1, row.Item2));

            /// <summary>The <c>group</c> clause.</summary>
            {Hidden}
            public static Groups<Group<TKey, TElement>> GroupBy<TColumns, TKey, TElement>(this RowSource<TColumns> rows, Func<TColumns, TKey> key, Func<TColumns, TElement> element) =>
                Grouping.By(rows, key, (found, columns) => new Group<TKey, TElement>(found, element(columns), Aggregates.OfGroup));
        """;

    private static string Select(Selectable what) => $"""
            /// <summary>Turns each row into {what.Meaning}.</summary>
            public static Query<{what.Query}> Select<TColumns, {what.TypeParameters}>(this RowSource<TColumns> rows, Func<TColumns, {what.Type}> selector) =>
                rows.Project(columns => {what.Project}(selector(columns)));
        """;

    private static string FinalClauses(Selectable what) => $"""
            /// <summary>A <c>join</c> clause that is followed by a <c>select</c> of {what.Meaning}.</summary>
            {Hidden}
            public static Query<{what.Query}> Join<TColumns, TRight, TLeftKey, TRightKey, {what.TypeParameters}>(this RowSource<TColumns> rows, {JoinKeys}, Func<TColumns, TRight, {what.Type}> selector) =>
                new Joined<TColumns, TRight>(rows.Executor, On(rows, right, leftKey, rightKey)).Select(selector);

            /// <summary>A second <c>from</c> clause that is followed by a <c>select</c> of {what.Meaning}.</summary>
            {Hidden}
            public static Query<{what.Query}> SelectMany<TColumns, TRight, {what.TypeParameters}>(this RowSource<TColumns> rows, Func<TColumns, RowSource<TRight>> right, Func<TColumns, TRight, {what.Type}> selector) =>
                rows.JoinLateral(right).Select(selector);
        """;
}
