using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;
using Keelson.Generators.Naming;

namespace Keelson.Generators.Symbols;

/// <summary>
/// What can be known of an entity without looking at any other: its table, columns, key and relation properties.
/// It is read the same way from source and from another assembly, and is all that a relation needs of its target.
/// </summary>
internal sealed class EntityOutline
{
    public EntityOutline(INamedTypeSymbol type, Annotation entity, ReadContext context)
    {
        Type = type;
        IsKeyless = entity["Keyless"] is true;
        Table = ReadTable(type, entity, context);

        var properties = PropertyReader.Read(type, context).ToLookup(property => property.Relation is not null);
        var key = IsKeyless ? [] : FindKey(type, [.. properties[false]]);
        Relations = [.. properties[true]];
        Columns = MemberReader.Read(type, properties[false], key.Contains, context);
        Key = [.. Columns.Where(column => key.Contains(column.Property))];
        if (!IsKeyless && key.Count == 0 && Columns.Count > 0)
        {
            context.Report(ModelDiagnostics.NoKey, context.Home, type.Name);
        }
    }

    public INamedTypeSymbol Type { get; }

    public TableName Table { get; }

    public bool IsKeyless { get; }

    public IReadOnlyList<MappedProperty> Columns { get; }

    public IReadOnlyList<MappedProperty> Key { get; }

    public IReadOnlyList<DataProperty> Relations { get; }

    /// <summary>The outline of some other type, or null if it is no entity.</summary>
    public static EntityOutline? Of(ITypeSymbol? type, ReadContext context) =>
        type is INamedTypeSymbol named && Annotations.Of(named).Find(AttributeNames.Entity) is { } entity
            ? new((INamedTypeSymbol)named.NonNullable(), entity, context.Aside())
            : null;

    public MappedProperty? Column(string property) => Columns.FirstOrDefault(column => column.Name == property);

    /// <summary>The columns that an attribute names with commas between them, or null after reporting one that is unknown.</summary>
    public List<MappedProperty>? Listed(string properties, Annotation annotation, ReadContext context)
    {
        var names = properties.Split(',').Select(name => name.Trim()).ToList();
        if (names.Find(name => Column(name) is null) is { } unknown)
        {
            context.Report(ModelDiagnostics.UnknownProperty, annotation.Location, annotation.Name, unknown, "column", Type.Name);
            return null;
        }

        return names.ConvertAll(name => Column(name)!);
    }

    private static TableName ReadTable(INamedTypeSymbol type, Annotation entity, ReadContext context)
    {
        var table = Annotations.Of(type).Find(AttributeNames.Table);
        var name = Agreed(entity[0], table?[0], "a table name") ?? MemberReader.Style(type, context).Apply(EnglishPlural.Of(type.Name));
        return new(name, Agreed(entity["Schema"], table?["Schema"], "a schema"));

        string? Agreed(object? ours, object? theirs, string what)
        {
            var (first, second) = (context.OptionalText(entity, ours, what), context.OptionalText(table, theirs, what));
            if (first is not null && second is not null && first != second)
            {
                context.Report(ModelDiagnostics.ConflictingAttributes, table!, $"\"{first}\" in [Entity]");
            }

            return first ?? second;
        }
    }

    private static List<DataProperty> FindKey(INamedTypeSymbol type, List<DataProperty> properties)
    {
        return properties.FindAll(property => property.Annotations.Has(AttributeNames.Key)) is [_, ..] marked ? marked
            : (Named("Id") ?? Named(type.Name + "Id")) is { } named ? [named]
            : [];

        DataProperty? Named(string name) => properties.Find(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
