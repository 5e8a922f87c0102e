namespace Keelson.Infrastructure;

/// <summary>
/// Builds the conditions of filters. Null stands for one that asks for nothing, and is left out of "and" and "or" alike:
/// as a constant true, it would make an "or" match every row.
/// </summary>
public static class FilterConditions
{
    /// <summary>Whether all of the conditions that are given hold.</summary>
    public static Expr<bool>? All(params ReadOnlySpan<Expr<bool>?> conditions) => Join(conditions, LogicalNode.And);

    /// <summary>Whether one of the conditions that are given holds.</summary>
    public static Expr<bool>? Any(params ReadOnlySpan<Expr<bool>?> conditions) => Join(conditions, LogicalNode.Or);

    /// <summary>Refuses null in a member that is not declared nullable, which to skip would drop a condition that is relied on.</summary>
    public static Expr<bool> Missing(string member) => throw InvalidRequestException.Null(member);

    /// <summary>The condition of a filter inside another.</summary>
    public static Expr<bool>? Nested<T, TColumns>(IFilter<T, TColumns>? filter, TColumns row)
    {
        Shape.GuardDepth();
        return filter?.Condition(row);
    }

    /// <summary>Whether one of a list of filters holds. A list of empty filters is an empty list.</summary>
    public static Expr<bool>? AnyNested<T, TColumns>(IEnumerable<IFilter<T, TColumns>?> filters, TColumns row, bool skipEmpty) =>
        Any([.. filters.Select(filter => Nested(filter, row))]) ?? (skipEmpty ? null : Sql.Value(false));

    /// <summary>Compares a column with a value.</summary>
    public static Expr<bool> Compare<T>(Expr<T> column, FilterOperator test, T value) => test switch
    {
        FilterOperator.Equal => column == value,
        FilterOperator.NotEqual => column != value,
        FilterOperator.Less => column < value,
        FilterOperator.LessOrEqual => column <= value,
        FilterOperator.Greater => column > value,
        FilterOperator.GreaterOrEqual => column >= value,
        _ => throw new ArgumentOutOfRangeException(nameof(test)),
    };

    /// <summary>Tests text. All text holds the empty text, so to look for that asks for nothing.</summary>
    public static Expr<bool>? Text(IExpr<string?> column, FilterOperator test, string value, bool ignoreCase)
    {
        var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return test switch
        {
            FilterOperator.Equal => column.Equals(value, comparison),
            FilterOperator.NotEqual => !column.Equals(value, comparison),
            _ when value.Length == 0 => null,
            FilterOperator.Contains => column.Contains(value, comparison),
            FilterOperator.StartsWith => column.StartsWith(value, comparison),
            FilterOperator.EndsWith => column.EndsWith(value, comparison),
            _ => throw new ArgumentOutOfRangeException(nameof(test)),
        };
    }

    /// <summary>Whether a column is null, or whether it is not.</summary>
    public static Expr<bool> IsNull(Expr column, bool wanted) =>
        Comparing.Both(wanted ? ComparisonOperator.Equal : ComparisonOperator.NotEqual, column, null);

    /// <summary>Whether a column is one of some values, or none of them. To leave out no value asks for nothing.</summary>
    public static Expr<bool>? In<T>(Expr<T> column, FilterOperator test, IEnumerable<T> values, bool skipEmpty)
    {
        var items = values as IReadOnlyCollection<T> ?? [.. values];
        return test == FilterOperator.NotEqual
            ? items.Count == 0 ? null : !column.In(items)
            : items.Count == 0 && skipEmpty ? null : column.In(items);
    }

    /// <summary>Whether a nullable column is one of some values, or none of them.</summary>
    public static Expr<bool>? In<T>(Expr<T?> column, FilterOperator test, IEnumerable<T> values, bool skipEmpty)
        where T : struct => In(column, test, values.Select(value => (T?)value), skipEmpty);

    /// <summary>Whether an array, in a column or in JSON, has one of some values.</summary>
    public static Expr<bool>? HasAny<T>(IExpr<IReadOnlyCollection<T>?> column, IEnumerable<T> values, bool skipEmpty)
    {
        var items = values as IReadOnlyCollection<T> ?? [.. values];
        return items.Count == 0 && skipEmpty ? null : column.Overlaps(items);
    }

    private static Expr<bool>? Join(ReadOnlySpan<Expr<bool>?> conditions, Func<SqlNode?, SqlNode, SqlNode> join)
    {
        SqlNode? joined = null;
        foreach (var condition in conditions)
        {
            joined = condition is null ? joined : join(joined, condition.Node);
        }

        return joined is null ? null : Comparing.Condition(joined);
    }
}
