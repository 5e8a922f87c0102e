using Keelson.Generators.Diagnostics;

namespace Keelson.Generators.Symbols;

/// <summary>Finds the columns that a foreign key refers to: the key, unless the relation or its inverse names others.</summary>
internal static class ReferencedKey
{
    /// <summary>Gives null after reporting what is wrong.</summary>
    public static IReadOnlyList<MappedProperty>? Find(
        DataProperty relation, EntityOutline dependent, EntityOutline principal, ReadContext context)
    {
        var declaring = relation.Relation!["References"] is null && PolymorphicKey.PrefixOf(relation) is null
            ? new ForeignKeyFinder(dependent, principal, principal.Key, context).InverseOf(relation)
            : relation;
        if (declaring?.Relation!["References"] is not string names)
        {
            return RelationReader.HasKey(principal, relation, context) ? principal.Key : null;
        }

        // What is wrong with the inverse is reported on it.
        context = declaring == relation ? context : context.Aside();
        var columns = principal.Listed(names, declaring.Relation, context);
        if (columns is not null && !AreUnique(principal, columns, context))
        {
            context.Report(RelationDiagnostics.ReferenceNotUnique, relation.Location, relation.Label, names, principal.Type.Name);
            return null;
        }

        return columns;
    }

    /// <summary>Whether some columns are exactly those of the key or of a unique index on all the rows.</summary>
    public static bool AreUnique(EntityOutline entity, IEnumerable<MappedProperty> columns, ReadContext context)
    {
        HashSet<string> names = [.. columns.Select(column => column.Member.Column)];
        return names.SetEquals(entity.Key.Select(column => column.Member.Column)) || ConstraintReader.ReadIndexes(entity, context.Aside())
            .Any(index => index is { IsUnique: true, Where: null } && names.SetEquals(index.Columns.Select(column => column.Name)));
    }
}
