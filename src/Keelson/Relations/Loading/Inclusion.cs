namespace Keelson;

/// <summary>A relation that is to be loaded.</summary>
/// <param name="Rows">The relation's use.</param>
/// <param name="Select">What the user's steps made of the targets of one owner.</param>
internal abstract record Inclusion(RelatedRows Rows, SelectNode Select)
{
    /// <summary>The relations to load into the targets.</summary>
    public ImmutableArray<Inclusion> Nested { get; init; } = [];

    /// <summary>How many times the relation is followed.</summary>
    public int Depth { get; init; } = 1;

    public Relation Relation => Rows.Relation;

    /// <summary>Whether it may leave out some of an owner's targets.</summary>
    public bool IsPartial => Select.IsPaged || Select.Where != Rows.All.Where;

    private bool HasSteps => !ReferenceEquals(Select, Rows.All);

    public static Inclusion Of(IRelated? related) => related?.Inclusion ?? throw NoRelation();

    /// <summary>What a lambda names, with every relation on the way to it: <c>p.User.Posts</c> loads the user too.</summary>
    public static Inclusion Of<TColumns>(Selection<TColumns> rows, Func<TColumns, IRelated> relation)
    {
        ArgumentNullException.ThrowIfNull(relation);
        var owner = new Alias('o');
        var inclusion = Of(relation(rows.Over([.. rows.Nodes.Select(node => ((ColumnNode)node).Of(owner))]).Columns));
        inclusion.Check(owner);
        while (inclusion.Rows.Owner != owner)
        {
            inclusion = (inclusion.Rows.Owner.Related ?? throw NoRelation()).Inclusion with { Nested = [inclusion] };
        }

        return inclusion;
    }

    /// <summary>Adds this to others, so that a relation which is named twice is loaded once.</summary>
    public ImmutableArray<Inclusion> MergeInto(ImmutableArray<Inclusion> others)
    {
        var (position, same) = others.Index().FirstOrDefault(other => other.Item.Relation.Property == Relation.Property);
        if (same is null)
        {
            return others.Add(this);
        }

        if (HasSteps && same.HasSteps)
        {
            throw new ArgumentException($"{Relation} is included twice with steps of its own. Filter, sort and limit it in one Include.");
        }

        var nested = Nested.Aggregate(same.Nested, (merged, next) => next.MergeInto(merged));
        return others.SetItem(position, (HasSteps ? this : same) with { Nested = nested, Depth = Math.Max(Depth, same.Depth) });
    }

    /// <summary>Reads the targets of all the owners and, once nothing more can fail, sets the owners' property.</summary>
    public abstract Task LoadAsync(Executor executor, IReadOnlyList<object> owners, CancellationToken cancellationToken);

    private static ArgumentException NoRelation() =>
        new("The lambda must give a relation of its parameter, such as u => u.Posts, with no Select or join after it.");

    private void Check(Alias owner)
    {
        if (HasSteps)
        {
            using var shape = Shape.Of(BatchQuery.Of(this, TruthNode.Of(true)).Select);
            if (!shape.IsNew(owner))
            {
                throw new KeelsonException(
                    ErrorCode.NotSupported,
                    $"Cannot include {Relation}: its steps use the row that it is loaded into, but one query serves all such rows. "
                    + "Reach that row through the relation that leads back, as in p.User.Age.");
            }
        }

        foreach (var nested in Nested)
        {
            nested.Check(owner);
        }
    }
}
