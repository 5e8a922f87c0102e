namespace Keelson;

/// <summary>
/// Saves a graph: each entity after those that it refers to, then the links. If that fails, the entities are put back as they were.
/// </summary>
internal sealed class GraphSave(Graph graph, Executor transaction, CancellationToken cancellationToken)
{
    /// <summary>The rows that had a key already, since loading can give several objects for one.</summary>
    private readonly Dictionary<(IEntityTable, LinkKey), (GraphNode First, SqlValue[] Values)> _rows = [];

    public static async Task RunAsync(Executor executor, Graph graph, MissingRows missing, CancellationToken cancellationToken)
    {
        if (missing == MissingRows.Delete)
        {
            RequireWholeLists(graph);
        }

        var batches = graph.Batches(reference => !reference.Principal.IsNew);
        var before = graph.Nodes.Select(node => (Node: node, Values: node.Values())).ToList();
        try
        {
            await executor.TransactAsync(SaveAsync, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            before.ForEach(each => each.Node.Take(each.Values));
            throw;
        }

        Task SaveAsync(DatabaseTransaction open) => new GraphSave(graph, open, cancellationToken).WriteAsync(batches, missing);
    }

    private static void RequireWholeLists(Graph graph)
    {
        foreach (var ((relation, _), lists) in graph.Lists)
        {
            if (lists.Exists(list => PartialLists.Contains(list.Targets)))
            {
                throw new InvalidOperationException(
                    $"Refusing to delete the rows that are missing from {relation}: it was loaded through a filter, a limit or Fold, "
                    + "so it may never have held them. Load it whole, or save with MissingRows.Keep.");
            }
        }
    }

    private async Task WriteAsync(List<List<GraphNode>> batches, MissingRows missing)
    {
        foreach (var batch in batches)
        {
            await WriteAsync(batch).ConfigureAwait(false);
        }

        // Deleting comes last, so that a child which has moved to another parent is no longer found under its old one.
        foreach (var ((relation, home), lists) in graph.Lists.Reverse())
        {
            if (relation.Pivot is not null)
            {
                var links = new LinkWriter(relation, home);
                lists.ForEach(list => links.Add(list.Owner, list.Targets));
                await links.ApplyAsync(transaction, missing == MissingRows.Delete ? LinkChange.Sync : LinkChange.Attach, cancellationToken)
                    .ConfigureAwait(false);
            }
            else if (missing == MissingRows.Delete)
            {
                await DeleteMissingAsync(relation, home, lists.Select(list => list.Owner)).ConfigureAwait(false);
            }
        }
    }

    private async Task WriteAsync(List<GraphNode> batch)
    {
        batch.ForEach(node => node.TakeKeys());
        var (table, byNovelty) = (batch[0].Table, batch.ToLookup(node => node.IsNew));
        var byFirst = byNovelty[false].ToLookup(FirstOfRow);
        var firsts = byFirst.Where(same => same.Contains(same.Key)).Select(same => same.Key.Entity);
        await table.SaveAsync(transaction, firsts, cancellationToken).ConfigureAwait(false);
        await table.InsertAsync(transaction, byNovelty[true].Select(node => node.Entity), cancellationToken).ConfigureAwait(false);
        foreach (var (first, copy) in byFirst.SelectMany(same => same.Where(node => node != same.Key), (same, node) => (same.Key, node)))
        {
            copy.Take(first.Values());
        }
    }

    /// <summary>The first node that stands for the same row, which is the only one to be written.</summary>
    private GraphNode FirstOfRow(GraphNode node)
    {
        var (row, values) = ((node.Table, node.Key), node.Values());
        return _rows.TryAdd(row, (node, values)) || _rows[row].Values.AsSpan().SequenceEqual(values)
            ? _rows[row].First
            : throw new InvalidOperationException(
                $"Cannot save this graph: it holds two {node.Table.Model.Entity} objects with one key and different values, "
                + "so one would be lost. Use one object for the row, or set the relation that holds the other to null.");
    }

    private async Task DeleteMissingAsync(Relation relation, TableName home, IEnumerable<object> owners)
    {
        var table = relation.Target.TableAt(relation.Locate(relation.Target.Table, home));
        var keys = owners.Select(relation.Owner.KeyOf).Where(key => !key.IsMissing).ToHashSet();
        var saved = graph.Nodes.Where(node => node.Table.Model == table.Model && node.Table.Name == table.Name).Select(node => node.Key)
            .ToHashSet();
        var stored = await table.ReadAsync(transaction, relation.Target.Positions, keys, null, cancellationToken).ConfigureAwait(false);
        var missing = stored.Where(
            row => keys.Contains(relation.Target.KeyOf(row)) && !saved.Contains(LinkKey.Of(table, row, table.Model.Key)));
        await table.DeleteAsync(transaction, missing, cancellationToken).ConfigureAwait(false);
    }
}
