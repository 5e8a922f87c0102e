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

    /// <summary>The entity at the other end of a relation property; null for one to many entities that could not hold a list.</summary>
    public static ITypeSymbol? TargetOf(DataProperty property) => !IsList(property)
        ? property.Type
        : property.Type is INamedTypeSymbol { TypeArguments: [var item] } list
            && list.ContainingNamespace?.ToDisplayString() == "System.Collections.Generic"
            && list.Name is "List" or "IList" or "IReadOnlyList" or "ICollection" or "IReadOnlyCollection" or "IEnumerable" ? item : null;

    // An entity that lacks a key by mistake has an error of its own.
    public static bool HasKey(EntityOutline principal, DataProperty property, ReadContext context)
    {
        if (principal.IsKeyless)
        {
            context.Report(ModelDiagnostics.RelationToKeyless, property.Location, property.Label, principal.Type.Name);
        }

        return principal.Key.Count > 0;
    }

    public static bool Matches(
        DataProperty property,
        IReadOnlyList<MappedProperty> foreignKey,
        EntityOutline principal,
        IReadOnlyList<MappedProperty> key,
        ReadContext context)
    {
        var matches = foreignKey.Select(Form).SequenceEqual(key.Select(Form));
        if (!matches)
        {
            context.Report(
                ModelDiagnostics.ForeignKeyMismatch, property.Location, property.Label, Spell(foreignKey), principal.Type.Name, Spell(key));
        }

        return matches;
    }

    /// <summary>Another entity's declaration, or null if it has an error of its own that leaves it no generated types.</summary>
    public static TypeDeclaration? Declaration(EntityOutline entity, ReadContext context) =>
        DeclarationReader.ReadRelated(entity.Type, context.Aside()) is { IsPartial: true } declaration ? declaration : null;

    public static EquatableArray<RelationColumn> Columns(IEnumerable<MappedProperty> columns) =>
        [.. columns.Select(column => new RelationColumn(column.Name, column.Member.Column))];

    private static bool IsList(DataProperty property) => property.Relation!.FullName is AttributeNames.HasMany or AttributeNames.ManyToMany;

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
            var wanted = IsList(property) ? "a List<T> of an entity, or one of its interfaces" : "an entity";
            context.Report(ModelDiagnostics.InvalidRelationType, annotation, wanted, property.Type.ShortName());
            return null;
        }

        if (!property.Type.IsDeclaredNullable() && !property.Type.IsOblivious())
        {
            context.Report(ModelDiagnostics.RelationNotNullable, property.Location, property.Label, property.Type.ShortName());
        }

        if (MemberReader.IsReserved(entity.Type, property.Name))
        {
            context.Report(RelationDiagnostics.ReservedName, property.Location, property.Label);
            return null;
        }

        return kind == RelationKind.ManyToMany
            ? PivotReader.Read(entity, property, target, context)
            : ReadDirect(kind, entity, property, target, context);
    }

    private static RelationModel? ReadDirect(
        RelationKind kind, EntityOutline entity, DataProperty property, EntityOutline target, ReadContext context)
    {
        var (dependent, principal) = kind == RelationKind.BelongsTo ? (entity, target) : (target, entity);
        if (ReferencedKey.Find(property, dependent, principal, context) is not { } key)
        {
            return null;
        }

        var finder = new ForeignKeyFinder(dependent, principal, key, context);
        var isPolymorphic = PolymorphicKey.PrefixOf(property) is not null;
        var pair = isPolymorphic ? PolymorphicKey.Find(property, dependent, principal, key, context) : null;
        var foreignKey = pair is not null ? [pair.Id]
            : isPolymorphic ? null
            : kind == RelationKind.BelongsTo ? finder.FromDependent(property)
            : finder.FromPrincipal(property);
        if (foreignKey is null || !Matches(property, foreignKey, principal, key, context))
        {
            return null;
        }

        var identifying = pair is null ? foreignKey : [pair.Type, pair.Id];
        return Resolve(kind, property, property.Relation!, target, foreignKey, key, context) with
        {
            Discriminator = pair is null ? null : new(pair.Type.Member.Column, pair.Name),
            IsRequired = kind == RelationKind.BelongsTo && pair is null && !foreignKey.Any(TraitsReader.IsNullable),
            IsUnique = kind == RelationKind.BelongsTo
                || (kind == RelationKind.HasOne && ReferencedKey.AreUnique(dependent, identifying, context)),
        };
    }

    private static RelationModel? ReadReferences(EntityOutline entity, MappedProperty column, Annotation annotation, ReadContext context)
    {
        if (EntityOutline.Of(annotation.TypeArgument, context) is not { } target)
        {
            context.Report(ModelDiagnostics.InvalidRelationType, annotation, "an entity", annotation.TypeArgument.ShortName());
            return null;
        }

        return HasKey(target, column.Property, context) && Matches(column.Property, [column], target, target.Key, context)
            ? Resolve(RelationKind.References, column.Property, annotation, target, [column], target.Key, context)
            : null;
    }

    private static RelationModel Resolve(
        RelationKind kind,
        DataProperty property,
        Annotation annotation,
        EntityOutline target,
        IReadOnlyList<MappedProperty> foreignKey,
        IReadOnlyList<MappedProperty> key,
        ReadContext context)
    {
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

        var (here, there) = kind is RelationKind.HasOne or RelationKind.HasMany ? (key, foreignKey) : (foreignKey, key);
        return new(kind, property.Name, property.Setter, Declaration(target, context), target.Table, Columns(here), Columns(there), rule);
    }

    private static (string Type, StoreType Stored) Form(MappedProperty column) =>
        (column.Member.Mapping.Type, column.Member.Mapping.Stored.StoreType);

    private static string Spell(IEnumerable<MappedProperty> columns) =>
        string.Join(", ", columns.Select(column => $"{column.Member.TypeName} {column.Name}"));
}
