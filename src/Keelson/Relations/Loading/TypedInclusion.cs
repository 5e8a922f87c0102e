using System.Runtime.InteropServices;

namespace Keelson;

/// <summary>Loads a relation whose targets are of one type.</summary>
internal sealed record Inclusion<T>(RelatedRows Rows, SelectNode Select, Output<T> Output) : Inclusion(Rows, Select)
{
    public override async Task LoadAsync(Executor executor, IReadOnlyList<object> owners, CancellationToken cancellationToken)
    {
        Dictionary<LinkKey, List<T>> groups = new(owners.Count);
        var lists = new List<T>?[owners.Count];
        for (var i = 0; i < lists.Length; i++)
        {
            lists[i] = Relation.Owner.KeyOf(owners[i]) is { IsMissing: false } key ? GroupOf(groups, key) : null;
        }

        var targets = groups.Count == 0 ? [] : await ReadAsync(executor, groups, cancellationToken).ConfigureAwait(false);
        var tree = Depth > 1 ? new TreeWalk<T>(Relation, groups, owners, Depth) : null;
        foreach (var nested in Nested)
        {
            await nested.LoadAsync(executor, (IReadOnlyList<object>)(tree?.Reached ?? targets), cancellationToken).ConfigureAwait(false);
        }

        if (IsPartial && Relation.IsList)
        {
            PartialLists.Mark(groups.Values);
        }

        if (tree is not null)
        {
            tree.Fill();
            return;
        }

        for (var i = 0; i < lists.Length; i++)
        {
            Relation.Fill(owners[i], lists[i]);
        }
    }

    private static List<T> GroupOf(Dictionary<LinkKey, List<T>> groups, LinkKey key) =>
        CollectionsMarshal.GetValueRefOrAddDefault(groups, key, out _) ??= [];

    /// <summary>Reads the targets into their owners' groups, and gives all of them.</summary>
    private async Task<List<T>> ReadAsync(Executor executor, Dictionary<LinkKey, List<T>> groups, CancellationToken cancellationToken)
    {
        var owners = LinkKey.Covering(Rows.Keys, groups.Keys);
        var (query, keys) = BatchQuery.Of(this, Depth > 1 ? TreeQuery.Covering(this, owners) : owners);
        query = (Output with { Includes = Depth > 1 ? Nested.Add(this) : Nested }).Finish(query, Relation.Target);

        // A pivot's key is in no entity, so it is selected after the entity's columns.
        var pivot = Relation.Pivot is null ? null : new KeyedMapping<T>(Output.PlainMapping, query.Columns.Length, keys);
        var command = executor.Dialect.Compile(pivot is null ? query : query with { Columns = query.Columns.AddRange(keys) });
        var rows = await new Rows<T>(executor, command, pivot ?? Output.PlainMapping).ToListAsync(cancellationToken).ConfigureAwait(false);
        Distribute(rows, pivot?.Keys, groups);
        return rows;
    }

    private void Distribute(List<T> rows, List<LinkKey>? keys, Dictionary<LinkKey, List<T>> groups)
    {
        var (target, kept) = (Relation.Target, 0);
        (LinkKey Key, List<T>? Group) latest = default;
        for (var i = 0; i < rows.Count; i++)
        {
            // An owner's rows tend to come together.
            var key = keys?[i] ?? target.KeyOf(rows[i]!);
            if (!key.Equals(latest.Key))
            {
                latest = (key, Depth > 1 ? GroupOf(groups, key) : groups.GetValueOrDefault(key));
            }

            if (latest.Group is { } group)
            {
                group.Add(rows[kept++] = rows[i]);
            }
            else if (Rows.Keys.Length == 1)
            {
                throw new KeelsonException(
                    ErrorCode.NotSupported,
                    $"Cannot load {Relation}: the database matched two keys that are spelled differently, as a collation that ignores "
                    + "case does. Store each foreign key exactly as the key that it refers to.");
            }
        }

        rows.RemoveRange(kept, rows.Count - kept);
    }
}
