namespace Keelson.Generators.Models;

/// <summary>An entity and its table. <see cref="Columns"/> and <see cref="MappedType.Members"/> are in one order.</summary>
internal sealed record EntityModel : MappedType
{
    public required TableName Table { get; init; }

    /// <summary>The name of the table's property on the database, or null if that name cannot be used.</summary>
    public required string? TableProperty { get; init; }

    public required string Model { get; init; }

    public required string? RenamedFrom { get; init; }

    public required bool IsManaged { get; init; }

    public required EquatableArray<ColumnModel> Columns { get; init; }

    public required EquatableArray<IndexModel> Indexes { get; init; }

    public required EquatableArray<CheckModel> Checks { get; init; }

    public required EquatableArray<RelationModel> Relations { get; init; }

    public IReadOnlyList<MemberModel> Key => [.. Columns.Where(column => column.Has(ColumnTraits.Key)).Select(column => column.Member)];

    public override string ColumnsType => Type.InNamespace(Type.ColumnsName);
}

internal sealed record TableName(string Name, string? Schema);

internal sealed record IndexModel(string? Name, bool IsUnique, EquatableArray<IndexColumn> Columns, string? Where);

internal sealed record IndexColumn(string Name, bool IsDescending);

internal sealed record CheckModel(string? Name, string Sql, string? Engine);
