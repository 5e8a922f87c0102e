namespace Keelson.Generators.Models;

internal enum RelationKind
{
    BelongsTo,
    HasOne,
    HasMany,

    /// <summary>A foreign key with no relation property.</summary>
    References,
}

/// <summary>A foreign key, as one of its two entities sees it.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Property">The relation property, or the column's own for <see cref="RelationKind.References"/>.</param>
/// <param name="Setter">How that property is set.</param>
/// <param name="Target">The full name of the other entity.</param>
/// <param name="TargetTable">The other entity's table.</param>
/// <param name="Columns">The columns on this side.</param>
/// <param name="TargetColumns">The columns that they equal on the other side.</param>
/// <param name="OnDelete">The delete rule, which only the side that holds the foreign key declares.</param>
internal sealed record RelationModel(
    RelationKind Kind,
    string Property,
    Setter Setter,
    string Target,
    TableName TargetTable,
    EquatableArray<RelationColumn> Columns,
    EquatableArray<RelationColumn> TargetColumns,
    DeleteRule OnDelete)
{
    public bool HoldsForeignKey => Kind is RelationKind.BelongsTo or RelationKind.References;
}

internal sealed record RelationColumn(string Property, string Name);
