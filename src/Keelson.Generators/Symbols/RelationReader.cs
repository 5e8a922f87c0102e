using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Resolves an entity's relations and <c>[References]</c> to the columns on both sides.</summary>
internal static class RelationReader
{
    public static EquatableArray<RelationModel> Read(EntityOutline entity, ReadContext context)
    {
        List<RelationModel?> relations = [.. entity.Relations.Select(property => ReadProperty(entity, property, context))];
        foreach (var column in entity.Columns)
        {
            var annotations = column.Property.Annotations;
            if (annotations.Find(AttributeNames.References) is { } references)
            {
                relations.Add(ReadReferences(entity, column, references, context));
            }

            // A property of no storable type is most likely a relation that lacks its attribute, which has been reported.
            if (annotations.Find(AttributeNames.ForeignKey) is { } key && column.Member.Mapping is not InvalidMapping
                && entity.Column(key[0] as string ?? "")?.Member.Mapping is not InvalidMapping
                && !entity.Relations.Any(one => one.Name.Equals(key[0]) && one.Relation!.FullName == AttributeNames.BelongsTo))
            {
                context.Report(
                    ModelDiagnostics.UnknownProperty, key.Location, key.Name, $"{key[0]}", "[BelongsTo] relation", entity.Type.Name);
            }

            if (annotations.Find(AttributeNames.InverseProperty) is { } inverse && column.Member.Mapping is not InvalidMapping)
            {
                context.Report(ModelDiagnostics.WrongType, inverse, "a relation");
            }
        }

        return [.. relations.OfType<RelationModel>()];
    }

    /// <summary>The entity at the other end of a relation property; null for a <c>[HasMany]</c> that could not hold a list.</summary>
    public static ITypeSymbol? TargetOf(DataProperty property) => property.Relation!.FullName != AttributeNames.HasMany
        ? property.Type
        : property.Type is INamedTypeSymbol { TypeArguments: [var item] } list
            && list.ContainingNamespace?.ToDisplayString() == "System.Collections.Generic"
            && list.Name is "List" or "IList" or "IReadOnlyList" or "ICollection" or "IReadOnlyCollection" or "IEnumerable" ? item : null;

    private static RelationModel? ReadProperty(EntityOutline entity, DataProperty property, ReadContext context)
    {
        var annotation = property.Relation!;
        foreach (var other in property.Annotations.Where(other => other != annotation))
        {
            if (AttributeNames.IsRelation(other.FullName))
            {
                context.Report(ModelDiagnostics.ConflictingAttributes, other, $"[{annotation.Name}]");
            }
            else if (AttributeNames.IsForColumns(other.FullName))
            {
                context.Report(ModelDiagnostics.NotAColumn, other, "is a relation", "move it to the foreign key's property");
            }
        }

        var kind = (RelationKind)Enum.Parse(typeof(RelationKind), annotation.Name);
        if (EntityOutline.Of(TargetOf(property), context) is not { } target)
        {
            var wanted = kind == RelationKind.HasMany ? "a List<T> of an entity, or one of its interfaces" : "an entity";
            context.Report(ModelDiagnostics.InvalidRelationType, annotation, wanted, property.Type.ShortName());
            return null;
        }

        if (!property.Type.IsDeclaredNullable() && !property.Type.IsOblivious())
        {
            context.Report(ModelDiagnostics.RelationNotNullable, property.Location, property.Label, property.Type.ShortName());
        }

        var (dependent, principal) = kind == RelationKind.BelongsTo ? (entity, target) : (target, entity);
        if (!HasKey(principal, property, context))
        {
            return null;
        }

        var finder = new ForeignKeyFinder(dependent, principal, context);
        var foreignKey = kind == RelationKind.BelongsTo ? finder.FromDependent(property) : finder.FromPrincipal(property);
        return foreignKey is null ? null : Resolve(kind, property, annotation, target, foreignKey, principal, context);
    }

    private static RelationModel? ReadReferences(EntityOutline entity, MappedProperty column, Annotation annotation, ReadContext context)
    {
        if (EntityOutline.Of(annotation.TypeArgument, context) is not { } target)
        {
            context.Report(ModelDiagnostics.InvalidRelationType, annotation, "an entity", annotation.TypeArgument.ShortName());
            return null;
        }

        return HasKey(target, column.Property, context)
            ? Resolve(RelationKind.References, column.Property, annotation, target, [column], target, context)
            : null;
    }

    // An entity that lacks a key by mistake has an error of its own.
    private static bool HasKey(EntityOutline principal, DataProperty property, ReadContext context)
    {
        if (principal.IsKeyless)
        {
            context.Report(ModelDiagnostics.RelationToKeyless, property.Location, property.Label, principal.Type.Name);
        }

        return principal.Key.Count > 0;
    }

    private static RelationModel? Resolve(
        RelationKind kind,
        DataProperty property,
        Annotation annotation,
        EntityOutline target,
        IReadOnlyList<MappedProperty> foreignKey,
        EntityOutline principal,
        ReadContext context)
    {
        if (!foreignKey.Select(Form).SequenceEqual(principal.Key.Select(Form)))
        {
            var (given, wanted) = (Spell(foreignKey), Spell(principal.Key));
            context.Report(ModelDiagnostics.ForeignKeyMismatch, property.Location, property.Label, given, principal.Type.Name, wanted);
            return null;
        }

        var rule = context.Choice<DeleteRule>(annotation, annotation["OnDelete"]) ?? DeleteRule.Refuse;
        foreach (var column in foreignKey.Where(column => !TraitsReader.IsNullable(column)))
        {
            var remedy = rule switch
            {
                DeleteRule.SetNull => "Make it nullable",
                DeleteRule.SetDefault when !column.Property.Annotations.Has(AttributeNames.Default) => "Give it a [Default]",
                _ => null,
            };
            if (remedy is not null)
            {
                context.Report(ModelDiagnostics.ImpossibleDeleteRule, annotation.Location, $"{rule}", column.Property.Label, remedy);
            }
        }

        var (here, there) = kind is RelationKind.HasOne or RelationKind.HasMany ? (principal.Key, foreignKey) : (foreignKey, principal.Key);
        var targetType = target.Type.NonNullable().FullName();
        return new(kind, property.Name, property.Setter, targetType, target.Table, Columns(here), Columns(there), rule);
    }

    private static (string Type, StoreType Stored) Form(MappedProperty column) =>
        (column.Member.Mapping.Type, column.Member.Mapping.Stored.StoreType);

    private static string Spell(IEnumerable<MappedProperty> columns) =>
        string.Join(", ", columns.Select(column => $"{column.Member.TypeName} {column.Name}"));

    private static EquatableArray<RelationColumn> Columns(IEnumerable<MappedProperty> columns) =>
        [.. columns.Select(column => new RelationColumn(column.Name, column.Member.Column))];
}
