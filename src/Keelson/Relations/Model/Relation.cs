namespace Keelson.Infrastructure;

/// <summary>The kinds of relation.</summary>
public enum RelationKind
{
    /// <summary>The owner's foreign key refers to the target.</summary>
    BelongsTo,

    /// <summary>One target's foreign key refers to the owner.</summary>
    HasOne,

    /// <summary>Any number of targets' foreign keys refer to the owner.</summary>
    HasMany,

    /// <summary>The rows of a pivot link the owner to its targets.</summary>
    ManyToMany,
}

/// <summary>A relation property: the way from the entity that has it, its owner, to the entities that it holds, its targets.</summary>
public abstract class Relation
{
    private protected Relation(string property, RelationKind kind, RelationEnd owner, RelationEnd target) =>
        (Property, Kind, Owner, Target) = (property, kind, owner, target);

    /// <summary>Whether the schema lets no more than one target match an owner.</summary>
    public bool IsUnique { get; init; }

    /// <summary>For a many-to-many relation, its pivot.</summary>
    public Pivot? Pivot { get; init; }

    internal string Property { get; }

    internal RelationKind Kind { get; }

    internal RelationEnd Owner { get; }

    internal RelationEnd Target { get; }

    internal bool IsList => Kind is RelationKind.HasMany or RelationKind.ManyToMany;

    /// <inheritdoc/>
    public override string ToString() => $"{Owner.Table.Entity}.{Property}";

    /// <summary>The entities that an owner's property holds, or null if it is not loaded.</summary>
    internal abstract IEnumerable<object>? Read(object owner);

    /// <summary>Sets an owner's property to a list of targets, or to the first of them.</summary>
    internal abstract void Fill<TTarget>(object owner, List<TTarget>? targets);

    /// <summary>All the targets of the row that has some columns.</summary>
    internal abstract IRelated TargetsOf(ImmutableArray<Expr> owner);

    /// <summary>Where the target's or the pivot's table is, given the owner's: tables that are declared together move together.</summary>
    internal TableName Locate(TableModel other, TableName owner) =>
        other == Owner.Table ? owner
        : other.Name.Schema == Owner.Table.Name.Schema && other.Name.Schema != owner.Schema ? other.Name with { Schema = owner.Schema }
        : other.Name;
}
