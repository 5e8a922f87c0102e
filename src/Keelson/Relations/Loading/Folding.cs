namespace Keelson;

/// <summary>Turns the flat rows of a join into parents with children.</summary>
public static class Folding
{
    /// <summary>Gives each parent once, in order, with its children once each in a relation's list. It does no I/O.</summary>
    /// <param name="table">The parents' table.</param>
    /// <param name="rows">Pairs of a parent and a child, which is null where an outer join found none.</param>
    /// <param name="relation">The relation to fill.</param>
    public static List<T> Fold<T, TColumns, TKey, TChild, TChildColumns>(
        this Table<T, TColumns, TKey> table,
        IEnumerable<(T Parent, TChild? Child)> rows,
        Func<TColumns, Query<TChild, TChildColumns>> relation)
        where T : class, IEntity<T, TColumns>
        where TColumns : IColumns<T, TColumns>
        where TChild : class
    {
        var link = RelationChoice.Whole(table.Plan.Selection, relation);
        var (parents, children) = (link.Owner.TableAt(link.Owner.Table.Name), link.Target.TableAt(link.Target.Table.Name));
        OrderedDictionary<LinkKey, (T Parent, List<TChild> Children)> families = [];
        HashSet<(LinkKey, LinkKey)> pairs = [];
        foreach (var (parent, child) in rows)
        {
            var key = LinkKey.Of(parents, parent ?? throw new ArgumentException("A row has no parent.", nameof(rows)), parents.Model.Key);
            if (!families.TryGetValue(key, out var family))
            {
                families.Add(key, family = (parent, []));
            }

            if (child is not null && (children.Model.Key.IsEmpty || pairs.Add((key, LinkKey.Of(children, child, children.Model.Key)))))
            {
                family.Children.Add(child);
            }
        }

        // Nothing tells whether the join had a filter.
        PartialLists.Mark(families.Values.Select(family => family.Children));
        foreach (var family in families.Values)
        {
            link.Fill(family.Parent, family.Children);
        }

        return [.. families.Values.Select(family => family.Parent)];
    }
}
