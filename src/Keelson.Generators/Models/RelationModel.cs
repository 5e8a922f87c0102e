namespace Keelson.Generators.Models;

internal enum RelationKind
{
    BelongsTo,
    HasOne,
    HasMany,
    ManyToMany,

    /// <summary>A foreign key with no relation property.</summary>
    References,
}

/// <summary>A relation, as one of its two entities sees it.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Property">The relation property, or the column's own for <see cref="RelationKind.References"/>.</param>
/// <param name="Setter">How that property is set.</param>
/// <param name="Target">The other entity, or null if it has a fault that leaves it no generated types.</param>
/// <param name="TargetTable">The other entity's table.</param>
/// <param name="Columns">The columns on this side.</param>
/// <param name="TargetColumns">The columns on the other side, which equal them unless there is a pivot.</param>
/// <param name="OnDelete">The delete rule, which only the side that holds the foreign key declares.</param>
internal sealed record RelationModel(
    RelationKind Kind,
    string Property,
    Setter Setter,
    TypeDeclaration? Target,
    TableName TargetTable,
    EquatableArray<RelationColumn> Columns,
    EquatableArray<RelationColumn> TargetColumns,
    DeleteRule OnDelete)
{
    /// <summary>Whether the schema lets no more than one target match.</summary>
    public bool IsUnique { get; init; }

    /// <summary>Whether every row has a target.</summary>
    public bool IsRequired { get; init; }

    public Discriminator? Discriminator { get; init; }

    public PivotModel? Pivot { get; init; }

    public bool HoldsForeignKey => Kind is RelationKind.BelongsTo or RelationKind.References;

    public bool IsList => Kind is RelationKind.HasMany or RelationKind.ManyToMany;

    /// <summary>The foreign key that it implies in the schema, if any: for a many-to-many relation, the pivot's to this entity.</summary>
    public RelationModel? ForeignKey =>
        Discriminator is not null ? null
        : Pivot is { } pivot ? this with { TargetTable = pivot.Table, TargetColumns = pivot.ToOwner }
        : this;
}

internal sealed record RelationColumn(string Property, string Name);

/// <summary>The column beside a polymorphic foreign key that tells what it refers to, and its value in one relation.</summary>
internal sealed record Discriminator(string Column, string Name);

/// <summary>The entity whose rows link the two sides of a many-to-many relation.</summary>
internal sealed record PivotModel(
    TypeDeclaration Type,
    TableName Table,
    EquatableArray<RelationColumn> ToOwner,
    EquatableArray<RelationColumn> ToTarget,
    PivotMaking Making);

/// <summary>How a pivot entity is made from nothing but its two keys.</summary>
internal enum PivotMaking
{
    Impossible,
    Constructor,

    /// <summary>It has no constructor to call, but no other column that needs a value either.</summary>
    Blank,
}
