namespace Keelson;

/// <summary>What becomes of the links that are named, and of the rest.</summary>
internal enum LinkChange
{
    Attach,
    Detach,
    Sync,
}

/// <summary>Brings a pivot's rows in line with the links of some owners.</summary>
/// <param name="relation">The relation.</param>
/// <param name="home">The owners' table.</param>
internal sealed class LinkWriter(Relation relation, TableName home)
{
    private readonly Pivot _pivot = relation.Pivot ?? throw new ArgumentException(
        $"{relation} is not [ManyToMany], so it has no links. Set the foreign key of each {relation.Target.Table.Entity} and update it.");

    private readonly HashSet<LinkKey> _owners = [];
    private readonly List<(LinkKey Owner, LinkKey Target)> _named = [];

    public void Add(object owner, IEnumerable<object> targets)
    {
        var key = SavedKey(relation.Owner, owner);
        _owners.Add(key);
        _named.AddRange(targets.Select(target => (key, SavedKey(relation.Target, target))));
    }

    /// <summary>Makes others who change the same owners' links wait, so that they see what this one did.</summary>
    public Task LockOwnersAsync(Executor transaction, CancellationToken cancellationToken) => relation.Owner.TableAt(home)
        .ReadAsync(transaction, relation.Owner.Positions, _owners, new(Exclusive: true, LockWait.Wait), cancellationToken);

    public async Task<LinkChanges> ApplyAsync(Executor transaction, LinkChange change, CancellationToken cancellationToken)
    {
        var table = _pivot.ToOwner.TableAt(relation.Locate(_pivot.Table, home));
        var stored = await table.ReadAsync(transaction, _pivot.ToOwner.Positions, _owners, null, cancellationToken).ConfigureAwait(false);
        var named = _named.ToHashSet();
        var own = stored.Where(row => _owners.Contains(LinkOf(row).Owner));
        var removed = change == LinkChange.Attach
            ? []
            : own.Where(row => named.Contains(LinkOf(row)) == (change == LinkChange.Detach)).ToList();
        var added = change == LinkChange.Detach ? [] : _named.Except(stored.Select(LinkOf)).Select(Create).ToList();

        var detached = await table.DeleteAsync(transaction, removed, cancellationToken).ConfigureAwait(false);
        await table.InsertAsync(transaction, added, cancellationToken).ConfigureAwait(false);
        return new(added.Count, detached);
    }

    private LinkKey SavedKey(RelationEnd end, object entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        return end.KeyOf(entity) is { IsMissing: false } key && !end.TableAt(end.Table.Name).IsNew(entity)
            ? key
            : throw new ArgumentException($"Cannot change the links of {relation}: a {end.Table.Entity} has no key yet. Insert it first.");
    }

    private (LinkKey Owner, LinkKey Target) LinkOf(object row) => (_pivot.ToOwner.KeyOf(row), _pivot.ToTarget.KeyOf(row));

    private object Create((LinkKey Owner, LinkKey Target) link)
    {
        var row = _pivot.Create?.Invoke() ?? throw new InvalidOperationException(
            $"Cannot add a link to {relation}: a {_pivot.Table.Entity} needs more than its two keys. Insert it through its own table.");
        _pivot.ToOwner.Assign(row, link.Owner);
        _pivot.ToTarget.Assign(row, link.Target);
        return row;
    }
}
