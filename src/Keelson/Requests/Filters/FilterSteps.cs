namespace Keelson;

/// <summary>The uses of a filter record.</summary>
public static class FilterSteps
{
    /// <summary>Applies a filter's conditions, order and page. With no condition given, it reads all rows but refuses to write.</summary>
    /// <exception cref="InvalidRequestException">The order, limit or offset is not allowed.</exception>
    public static Query<T, TColumns> Filter<T, TColumns>(this RowSet<T, TColumns> rows, IFilter<T, TColumns> filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return filter.Arrange(rows.Where(filter.Matches));
    }

    /// <summary>A filter's conditions without its order and page, to count by or to use in a larger condition.</summary>
    public static Expr<bool> Matches<T, TColumns>(this IFilter<T, TColumns> filter, TColumns row)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return filter.Condition(row) ?? EmptyFilterNode.Condition;
    }
}
