using Keelson.Generators.Diagnostics;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the columns by which one entity refers to another. Each search gives null after reporting why it failed.</summary>
/// <param name="dependent">The entity that holds the foreign key.</param>
/// <param name="principal">The entity that it refers to.</param>
/// <param name="referenced">The columns that it refers to.</param>
/// <param name="context">The context.</param>
internal sealed class ForeignKeyFinder(
    EntityOutline dependent, EntityOutline principal, IReadOnlyList<MappedProperty> referenced, ReadContext context)
{
    private readonly List<DataProperty> _toPrincipal =
        [.. dependent.Relations.Where(one => IsPlain(one) && IsBelongsTo(one) && RelationReader.TargetOf(one).Is(principal.Type))];

    private readonly List<DataProperty> _toDependent =
        [.. principal.Relations.Where(one => IsPlain(one) && !IsBelongsTo(one) && RelationReader.TargetOf(one).Is(dependent.Type))];

    private bool IsToSingleKey => referenced.Count == 1 && referenced.SequenceEqual(principal.Key);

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

        var references = References();
        var rivals = inverses.Count > 0 ? inverses : [.. references.Select(column => column.Property)];
        if (rivals.Count > 1)
        {
            var choices = string.Join(", ", rivals.Select(one => one.Label));
            context.Report(ModelDiagnostics.AmbiguousRelation, relation.Location, relation.Label, choices);
            return null;
        }

        return references.Count == 1 ? references : ByPrincipalName() ?? NotFound(relation, principal.Type.Name);
    }

    /// <summary>
    /// The only foreign key that a pivot has to the principal. It gives null, and reports nothing, if there is none or several.
    /// </summary>
    public IReadOnlyList<MappedProperty>? FromPivot() => (_toPrincipal, References()) switch
    {
        ([var only], _) => Quietly().FromDependent(only),
        ([], [var only]) => [only],
        ([], []) => ByPrincipalName(),
        _ => null,
    };

    /// <summary>The relation on the other entity that follows the same foreign key, if one is said to or only one could.</summary>
    public DataProperty? InverseOf(DataProperty relation)
    {
        var (own, others) = IsBelongsTo(relation) ? (_toPrincipal, _toDependent) : (_toDependent, _toPrincipal);
        return others.Find(other => ArePaired(relation, other)) ?? (own.Count == 1 && others is [var only] ? only : null);
    }

    private static bool IsPlain(DataProperty relation) =>
        relation.Relation!.FullName != AttributeNames.ManyToMany && PolymorphicKey.PrefixOf(relation) is null;

    private static bool IsBelongsTo(DataProperty relation) => relation.Relation!.FullName == AttributeNames.BelongsTo;

    private static Annotation? ForeignKeyOf(DataProperty property) => property.Annotations.Find(AttributeNames.ForeignKey);

    private static string? InverseName(DataProperty relation) => relation.Annotations.Find(AttributeNames.InverseProperty)?[0] as string;

    private static bool ArePaired(DataProperty one, DataProperty other) => InverseName(one) == other.Name || InverseName(other) == one.Name;

    private List<MappedProperty> References() =>
    [
        .. dependent.Columns
            .Where(column => column.Property.Annotations.Find(AttributeNames.References)?.TypeArgument.Is(principal.Type) == true),
    ];

    private ForeignKeyFinder Quietly() => new(dependent, principal, referenced, context.Aside());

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

    private List<MappedProperty>? Listed(Annotation annotation) => dependent.Listed($"{annotation[0]}", annotation, context);

    private List<MappedProperty>? ByPrincipalName() =>
        ByName(principal.Type.Name) ?? (referenced.Count > 1 ? Match(referenced.Select(key => key.Name)) : null);

    private List<MappedProperty>? ByName(string prefix) =>
        (IsToSingleKey ? Match([prefix + "Id"]) : null) ?? Match(referenced.Select(key => prefix + key.Name));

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
        var wanted = referenced.Select(key => $"'{key.Member.TypeName} {prefix}{(IsToSingleKey ? "Id" : key.Name)}'");
        context.Report(
            ModelDiagnostics.ForeignKeyNotFound, relation.Location, relation.Label, string.Join(" and ", wanted), dependent.Type.Name);
        return null;
    }
}
