using Keelson.Generators.Diagnostics;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the columns by which one entity refers to another. Each search gives null after reporting why it failed.</summary>
/// <param name="dependent">The entity that holds the foreign key.</param>
/// <param name="principal">The entity that it refers to.</param>
/// <param name="context">The context.</param>
internal sealed class ForeignKeyFinder(EntityOutline dependent, EntityOutline principal, ReadContext context)
{
    private readonly List<DataProperty> _toPrincipal =
        [.. dependent.Relations.Where(one => IsBelongsTo(one) && RelationReader.TargetOf(one).Is(principal.Type))];

    private readonly List<DataProperty> _toDependent =
        [.. principal.Relations.Where(one => !IsBelongsTo(one) && RelationReader.TargetOf(one).Is(dependent.Type))];

    /// <summary>The foreign key of a <c>[BelongsTo]</c>.</summary>
    public IReadOnlyList<MappedProperty>? FromDependent(DataProperty relation)
    {
        if (!InverseExists(relation, _toDependent, principal))
        {
            return null;
        }

        var marked = dependent.Columns.Where(column => relation.Name.Equals(ForeignKeyOf(column.Property)?[0])).ToList();
        if (ForeignKeyOf(relation) is { } declared)
        {
            var listed = Listed(declared);
            if (listed is not null && marked.Except(listed).FirstOrDefault() is { } stray)
            {
                context.Report(ModelDiagnostics.ConflictingAttributes, declared, $"[ForeignKey] on {stray.Property.Label}");
            }

            return listed;
        }

        if (marked.Count > 0)
        {
            return marked;
        }

        // A relation that leads back, but is not said to be the inverse, may follow another key than one named after this relation.
        var named = ByName(relation.Name);
        var inverse = _toDependent.Find(other => ArePaired(relation, other))
            ?? (named is null && _toDependent is [var only] && _toPrincipal.Count == 1 ? only : null);
        if (inverse is not null && ForeignKeyOf(inverse) is { } declaredThere)
        {
            // What is wrong with that attribute is reported on its own relation.
            return Quietly().Listed(declaredThere);
        }

        // With two relations to one entity, a key named after that entity could belong to either.
        return named ?? (_toPrincipal.Count == 1 ? ByPrincipalName() : null) ?? NotFound(relation, relation.Name);
    }

    /// <summary>The foreign key of a <c>[HasOne]</c> or <c>[HasMany]</c>.</summary>
    public IReadOnlyList<MappedProperty>? FromPrincipal(DataProperty relation)
    {
        if (!InverseExists(relation, _toPrincipal, dependent))
        {
            return null;
        }

        if (ForeignKeyOf(relation) is { } declared)
        {
            return Listed(declared);
        }

        var inverses = Inverses(relation);
        if (inverses is [var inverse])
        {
            // What is wrong with the inverse is reported on it.
            return Quietly().FromDependent(inverse);
        }

        var references = dependent.Columns
            .Where(column => column.Property.Annotations.Find(AttributeNames.References)?.TypeArgument.Is(principal.Type) == true)
            .ToList();
        var rivals = inverses.Count > 0 ? inverses : [.. references.Select(column => column.Property)];
        if (rivals.Count > 1)
        {
            var choices = string.Join(", ", rivals.Select(one => one.Label));
            context.Report(ModelDiagnostics.AmbiguousRelation, relation.Location, relation.Label, choices);
            return null;
        }

        return references.Count == 1 ? references : ByPrincipalName() ?? NotFound(relation, principal.Type.Name);
    }

    private static bool IsBelongsTo(DataProperty relation) => relation.Relation!.FullName == AttributeNames.BelongsTo;

    private static Annotation? ForeignKeyOf(DataProperty property) => property.Annotations.Find(AttributeNames.ForeignKey);

    private static string? InverseName(DataProperty relation) => relation.Annotations.Find(AttributeNames.InverseProperty)?[0] as string;

    private static bool ArePaired(DataProperty one, DataProperty other) => InverseName(one) == other.Name || InverseName(other) == one.Name;

    private ForeignKeyFinder Quietly() => new(dependent, principal, context.Aside());

    /// <summary>The <c>[BelongsTo]</c> that a relation of the principal is paired with, or else all those that are in no pair.</summary>
    private List<DataProperty> Inverses(DataProperty relation) => _toPrincipal.FindAll(one => ArePaired(relation, one)) is [_, ..] paired
        ? paired
        : _toPrincipal.FindAll(other => !_toDependent.Exists(third => ArePaired(third, other)));

    private bool InverseExists(DataProperty relation, List<DataProperty> candidates, EntityOutline other)
    {
        if (relation.Annotations.Find(AttributeNames.InverseProperty) is not { } inverse
            || candidates.Exists(one => one.Name.Equals(inverse[0])))
        {
            return true;
        }

        var kinds = IsBelongsTo(relation) ? "[HasMany] or [HasOne]" : "[BelongsTo]";
        var wanted = $"{kinds} relation back to {relation.Symbol.ContainingType.Name}";
        context.Report(ModelDiagnostics.UnknownProperty, inverse.Location, inverse.Name, $"{inverse[0]}", wanted, other.Type.Name);
        return false;
    }

    private List<MappedProperty>? Listed(Annotation annotation)
    {
        var names = $"{annotation[0]}".Split(',').Select(name => name.Trim()).ToList();
        if (names.Find(name => dependent.Column(name) is null) is { } unknown)
        {
            context.Report(ModelDiagnostics.UnknownProperty, annotation.Location, annotation.Name, unknown, "column", dependent.Type.Name);
            return null;
        }

        return names.ConvertAll(name => dependent.Column(name)!);
    }

    private List<MappedProperty>? ByPrincipalName() =>
        ByName(principal.Type.Name) ?? (principal.Key.Count > 1 ? Match(principal.Key.Select(key => key.Name)) : null);

    private List<MappedProperty>? ByName(string prefix) =>
        (principal.Key.Count == 1 ? Match([prefix + "Id"]) : null) ?? Match(principal.Key.Select(key => prefix + key.Name));

    private List<MappedProperty>? Match(IEnumerable<string> names)
    {
        var columns = names
            .Select(name => dependent.Columns.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            .ToList();

        // Employee.EmployeeId is the row's own key, not its manager's, and a bare Id is never another table's.
        var isOwnKey = dependent.Type.Is(principal.Type)
            && columns.Select(column => column?.Name).SequenceEqual(dependent.Key.Select(key => key.Name));
        return isOwnKey || columns.Exists(column => column is null or { Name: "Id" }) ? null : [.. columns.OfType<MappedProperty>()];
    }

    private List<MappedProperty>? NotFound(DataProperty relation, string prefix)
    {
        var wanted = principal.Key.Select(key => $"'{key.Member.TypeName} {prefix}{(principal.Key.Count == 1 ? "Id" : key.Name)}'");
        context.Report(
            ModelDiagnostics.ForeignKeyNotFound, relation.Location, relation.Label, string.Join(" and ", wanted), dependent.Type.Name);
        return null;
    }
}
