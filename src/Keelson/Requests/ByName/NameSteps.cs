namespace Keelson;

/// <summary>Sorting and filtering by the names in a request. A name only ever picks a column, and a value is a parameter.</summary>
public static class NameSteps
{
    extension<T, TColumns>(RowSet<T, TColumns> rows)
        where T : IMapped<T>
    {
        /// <summary>Sorts by names, as in <c>-age,name</c>, where a minus is descending. With none, the order stays as it is.</summary>
        /// <param name="sort">The names, between commas.</param>
        /// <param name="allowed">The columns that may be named; without it, all of them.</param>
        /// <exception cref="InvalidRequestException">A name is not allowed, or comes twice.</exception>
        public Query<T, TColumns> SortBy(string? sort, Func<TColumns, IEnumerable<Expr>>? allowed = null)
        {
            if (string.IsNullOrWhiteSpace(sort))
            {
                return rows.AsQuery();
            }

            // The keys are found once, so any subquery that a sort needs has to come first.
            var plan = rows.Plan.NestedIf(rows.Plan.Node.IsPaged || rows.Plan.Node.Distinct);
            var columns = NamedColumns.Of(plan, T.Reader, allowed);
            HashSet<NamedColumn> used = [];

            // A plus that was not escaped in a URL arrives as a space.
            foreach (var term in sort.Split(',', StringSplitOptions.TrimEntries))
            {
                var column = columns.Find(term is ['-' or '+', .. var name] ? name : term, "sort");
                plan = used.Add(column)
                    ? plan.OrderBy(_ => column.Expr, descending: term[0] == '-', then: used.Count > 1)
                    : throw new InvalidRequestException($"Cannot sort by {column.Name} twice. Name it once.");
            }

            return rows.Next(plan);
        }

        /// <summary>Keeps the rows where a named column passes a test, as in <c>("age", "gte", "18")</c>.</summary>
        /// <param name="column">The column's name.</param>
        /// <param name="test">The operator's name.</param>
        /// <param name="value">The value as invariant text.</param>
        /// <param name="allowed">The columns that may be named; without it, all of them.</param>
        /// <exception cref="InvalidRequestException">The name, the operator or the value is not allowed.</exception>
        public Query<T, TColumns> FilterBy(string column, string test, string value, Func<TColumns, IEnumerable<Expr>>? allowed = null) =>
            Where(rows, [new(column, test, value)], allowed);

        /// <summary>Keeps the rows that pass all of some tests, each as in <c>age:gte:18</c>. With none, it is an empty filter.</summary>
        /// <param name="conditions">Each is a column's name, an operator's name and a value, between colons.</param>
        /// <param name="allowed">The columns that may be named; without it, all of them.</param>
        /// <exception cref="InvalidRequestException">A name, an operator or a value is not allowed.</exception>
        public Query<T, TColumns> FilterBy(IEnumerable<string?>? conditions, Func<TColumns, IEnumerable<Expr>>? allowed = null) =>
            Where(rows, [.. (conditions ?? []).Select(TextCondition.Parse)], allowed);
    }

    private static Query<T, TColumns> Where<T, TColumns>(
        RowSet<T, TColumns> rows, TextCondition[] conditions, Func<TColumns, IEnumerable<Expr>>? allowed)
        where T : IMapped<T> => rows.Where(row =>
        {
            var columns = new NamedColumns(((IColumns)row!).Members, T.Reader.Describe, allowed?.Invoke(row));
            return FilterConditions.All([.. conditions.Select(condition => condition.On(columns))]) ?? EmptyFilterNode.Condition;
        });
}
