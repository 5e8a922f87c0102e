namespace Keelson;

/// <summary>The entities that can be reached from some roots through loaded relations, and which of them refer to which.</summary>
internal sealed class Graph
{
    private readonly OrderedDictionary<object, GraphNode> _nodes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(TableModel, TableName), IEntityTable> _tables = [];

    public IEnumerable<GraphNode> Nodes => _nodes.Values;

    /// <summary>The lists that are loaded, by relation and owners' table.</summary>
    public OrderedDictionary<(Relation Relation, TableName Home), List<(object Owner, IEnumerable<object> Targets)>> Lists { get; } = [];

    /// <param name="table">The roots' table.</param>
    /// <param name="roots">The roots.</param>
    /// <param name="followsOwners">Whether it takes in what entities belong to or are linked to, and not only their children.</param>
    public static Graph Of(IEntityTable table, IEnumerable<object> roots, bool followsOwners)
    {
        var graph = new Graph { _tables = { [(table.Model, table.Name)] = table } };
        foreach (var root in roots)
        {
            graph.NodeOf(root, table);
        }

        // The nodes are their own queue, so that a deep graph cannot overflow the stack.
        for (var i = 0; i < graph._nodes.Count; i++)
        {
            var node = graph._nodes.GetAt(i).Value;
            foreach (var relation in node.Table.Relations)
            {
                graph.Follow(node, relation, followsOwners);
            }
        }

        return graph;
    }

    /// <summary>The nodes in batches of one table, each after all that it refers to.</summary>
    /// <param name="canPrecede">In a cycle, whether a node may come before one that it refers to.</param>
    public List<List<GraphNode>> Batches(Func<Reference, bool> canPrecede)
    {
        var waiting = Nodes.ToDictionary(node => node, node => node.References.Count);
        var dependents = Nodes.SelectMany(node => node.References, (node, reference) => (node, reference.Principal))
            .ToLookup(edge => edge.Principal, edge => edge.node);
        List<List<GraphNode>> batches = [];
        var ready = Nodes.Where(node => node.References.Count == 0).ToList();
        while (waiting.Count > 0)
        {
            ready = ready.Count > 0 ? ready : [BreakCycle()];
            batches.AddRange(ready.GroupBy(node => node.Table, (_, nodes) => nodes.ToList()));
            ready.ForEach(node => waiting.Remove(node));
            ready = [.. ready.SelectMany(node => dependents[node]).Where(node => waiting.ContainsKey(node) && --waiting[node] == 0)];
        }

        return batches;

        bool CanGoNow(GraphNode node) => node.References.All(to => !waiting.ContainsKey(to.Principal) || canPrecede(to));

        GraphNode BreakCycle() => Nodes.Where(waiting.ContainsKey).FirstOrDefault(CanGoNow)
            ?? throw new InvalidOperationException(
                "Cannot save this graph: new entities refer to each other in a circle, so none can be inserted first. "
                + $"Look at {waiting.Keys.First().References[0].Relation}: save with one relation null, then set it and save again.");
    }

    private void Follow(GraphNode node, Relation relation, bool followsOwners)
    {
        if (relation.Read(node.Entity) is not { } targets)
        {
            return;
        }

        var home = node.Table.Name;
        if (relation.IsList)
        {
            Lists.TryAdd((relation, home), []);
            Lists[(relation, home)].Add((node.Entity, targets));
        }

        if (!followsOwners && relation.Kind is RelationKind.BelongsTo or RelationKind.ManyToMany)
        {
            return;
        }

        var name = relation.Locate(relation.Target.Table, home);
        var place = (relation.Target.Table, name);
        var table = _tables.GetValueOrDefault(place) ?? (_tables[place] = relation.Target.TableAt(name));
        if (table.Model.Key.IsEmpty)
        {
            throw new InvalidOperationException(
                $"Cannot write {relation} as part of a graph: {table.Model.Entity} has no key. Set it to null first.");
        }

        foreach (var entity in targets)
        {
            var target = NodeOf(entity ?? throw new ArgumentException($"{relation} has a null in it."), table);
            if (relation.Kind == RelationKind.BelongsTo)
            {
                node.References.Add(new(relation, relation.Owner, target, relation.Target));
            }
            else if (relation.Pivot is null)
            {
                target.References.Add(new(relation, relation.Target, node, relation.Owner));
            }
        }
    }

    private GraphNode NodeOf(object entity, IEntityTable table)
    {
        ArgumentNullException.ThrowIfNull(entity);
        return _nodes.TryGetValue(entity, out var node) ? node : _nodes[entity] = new(entity, table);
    }
}
