namespace Keelson.Generators.Models;

/// <summary>What entities and projections share: a type that rows are read into.</summary>
internal abstract record MappedType
{
    public required TypeDeclaration Type { get; init; }

    /// <summary>Whether it has no errors. If it has, only its surface is generated, so that code which uses it adds none.</summary>
    public required bool IsValid { get; init; }

    public required EquatableArray<MemberModel> Members { get; init; }

    public required Construction Construction { get; init; }

    /// <summary>How its members' types are stored where no property says otherwise, for those that are not built in.</summary>
    public required EquatableArray<ValueMapping> DefaultMappings { get; init; }

    /// <summary>The full name of its columns object.</summary>
    public abstract string ColumnsType { get; }

    /// <summary>The full name of its columns object on the outer side of a join, which is declared next to the other.</summary>
    public string NullableColumnsType => ColumnsType[..^Type.ColumnsName.Length] + Type.NullableColumnsName;
}

internal sealed record ProjectionModel : MappedType
{
    public override string ColumnsType => Type.Beside(Type.ColumnsName);
}
