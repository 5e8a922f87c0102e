namespace Keelson.Infrastructure;

/// <summary>Takes the page that a filter asks for.</summary>
public static class FilterPaging
{
    /// <summary>Checks a limit or an offset.</summary>
    /// <param name="count">What was asked for.</param>
    /// <param name="member">The filter's member, for the message.</param>
    /// <param name="most">The most that may be asked for.</param>
    public static int? Count(int? count, string member, int most = int.MaxValue) => count < 0 || count > most
        ? throw new InvalidRequestException(
            $"{NamedColumn.Spell(member)} cannot be {(count < 0 ? "negative" : "so large")}. Give a number from 0 to {most}.")
        : count;

    /// <summary>Takes a page. The key breaks what ties the order leaves, or a row could be on two pages or on none.</summary>
    public static Query<T, TColumns> Page<T, TColumns>(Query<T, TColumns> rows, int? offset, int? limit)
        where T : IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
    {
        if (offset is null && limit is null)
        {
            return rows;
        }

        var plan = rows.Plan;
        foreach (var position in T.Mapper.Table.Key)
        {
            if (!plan.Node.OrderBy.Any(ordering => ordering.Key == plan.Selection.Nodes[position]))
            {
                plan = (plan with { LatestKeys = plan.Node.OrderBy.Length })
                    .OrderBy(row => row.Members[position], descending: false, then: true);
            }
        }

        plan = plan.Skip(offset ?? 0);
        return rows.Next(limit is { } count ? plan.Take(count) : plan);
    }
}
