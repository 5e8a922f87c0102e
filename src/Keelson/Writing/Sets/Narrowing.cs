namespace Keelson;

/// <summary>Refuses the queries that a set-based write must not take.</summary>
internal static class Narrowing
{
    /// <summary>Requires that a query narrows its table in some way, and gives that table's name.</summary>
    public static TableName Require(TableModel model, SelectNode select, string verb)
    {
        var name = select.Columns.OfType<ColumnNode>().FirstOrDefault()?.Origin?.Table ?? model.Name;
        return Narrows(select) ? name : throw new KeelsonException(
            ErrorCode.UnfilteredWrite,
            $"Refusing to {verb.ToLowerInvariant()} every row of {name}: the query has no condition that narrows it. "
            + $"Add one, or call {verb}AllAsync on the table.");
    }

    public static void RequireKey(TableModel model, TableName name, string verb)
    {
        if (model.Key.IsEmpty)
        {
            throw new KeelsonException(
                ErrorCode.NotSupported,
                $"Cannot {verb.ToLowerInvariant()} a page or join of {name}: its rows have no key. Use Where alone.");
        }
    }

    private static bool Narrows(SelectNode select) => select.IsPaged
        || select.Where is not (null or TruthNode { Value: true })
        || select.Having is not null
        || select.Joins.Any(join => join is { Kind: JoinKind.Inner, On: not (null or TruthNode { Value: true }) })
        || (select.From is SubquerySource inner ? Narrows(inner.Select) : select.From is not TableSource);
}
