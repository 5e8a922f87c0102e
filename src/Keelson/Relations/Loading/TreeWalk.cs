namespace Keelson;

/// <summary>Puts the rows of a tree together. It never recurses, since a tree may be deeper than the stack.</summary>
internal sealed class TreeWalk<T>
{
    private readonly Relation _relation;
    private readonly IReadOnlyList<object> _roots;
    private readonly Dictionary<LinkKey, List<T>> _within = [];

    /// <param name="relation">The relation from each level to the next.</param>
    /// <param name="groups">The rows that were read, by the key that leads to them.</param>
    /// <param name="roots">The entities above the first level.</param>
    /// <param name="depth">The number of levels.</param>
    public TreeWalk(Relation relation, Dictionary<LinkKey, List<T>> groups, IReadOnlyList<object> roots, int depth)
    {
        (_relation, _roots) = (relation, roots);
        for (var level = roots; depth-- > 0 && level.Count > 0;)
        {
            var start = Reached.Count;
            foreach (var key in level.Select(relation.Owner.KeyOf).Where(key => !key.IsMissing && !_within.ContainsKey(key)))
            {
                Reached.AddRange(_within[key] = groups.GetValueOrDefault(key) ?? []);
            }

            level = (IReadOnlyList<object>)Reached[start..];
        }
    }

    /// <summary>The entities of all the levels.</summary>
    public List<T> Reached { get; } = [];

    /// <summary>Sets the relation of each entity, but leaves it not loaded at the last level and where it would close a cycle.</summary>
    public void Fill()
    {
        HashSet<LinkKey> open = [], seen = [];
        Stack<(object? Entity, LinkKey Ends)> pending = new(_roots.Reverse().Select(root => ((object?)root, default(LinkKey))));
        while (pending.TryPop(out var next))
        {
            if (next.Entity is not { } entity)
            {
                open.Remove(next.Ends);
                continue;
            }

            var key = _relation.Owner.KeyOf(entity);
            if (key.IsMissing)
            {
                _relation.Fill<T>(entity, null);
            }
            else if (_within.TryGetValue(key, out var group) && !open.Contains(key))
            {
                _relation.Fill(entity, group);
                if (seen.Add(key))
                {
                    open.Add(key);
                    pending.Push((null, key));
                    group.ForEach(child => pending.Push((child, default)));
                }
            }
        }
    }
}
