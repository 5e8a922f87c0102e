namespace Keelson;

/// <summary>Deletes a graph: the links, then each entity before those that it refers to.</summary>
internal static class GraphDelete
{
    public static Task<int> RunAsync(Executor executor, Graph graph, CancellationToken cancellationToken)
    {
        return executor.TransactAsync(DeleteAsync, cancellationToken);

        async Task<int> DeleteAsync(DatabaseTransaction transaction)
        {
            var count = 0;
            foreach (var ((relation, home), lists) in graph.Lists.Where(each => each.Key.Relation.Pivot is not null))
            {
                var links = new LinkWriter(relation, home);
                lists.ForEach(list => links.Add(list.Owner, list.Targets));
                count += (await links.ApplyAsync(transaction, LinkChange.Detach, cancellationToken).ConfigureAwait(false)).Detached;
            }

            HashSet<(IEntityTable, LinkKey)> deleted = [];
            foreach (var batch in Enumerable.Reverse(graph.Batches(_ => true)))
            {
                var rows = batch.Where(node => !node.IsNew && deleted.Add((node.Table, node.Key))).Select(node => node.Entity).ToList();
                count += await batch[0].Table.DeleteAsync(transaction, rows, cancellationToken).ConfigureAwait(false);
            }

            return count;
        }
    }
}
