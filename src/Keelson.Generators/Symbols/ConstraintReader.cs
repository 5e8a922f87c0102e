using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Reads an entity's indexes and checks, from its properties, its class and its base classes.</summary>
internal static class ConstraintReader
{
    public static EquatableArray<IndexModel> ReadIndexes(EntityOutline entity, ReadContext context)
    {
        List<IndexModel> indexes = [];
        var declared = Declared(entity).Where(one => one.Annotation.FullName is AttributeNames.Indexed or AttributeNames.Unique);
        foreach (var (annotation, column) in declared)
        {
            var name = context.OptionalText(annotation, annotation["Name"], "a name");
            if (name is not null && indexes.Exists(other => name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)))
            {
                context.Report(ModelDiagnostics.DuplicateName, annotation.Location, entity.Type.Name, "indexes", name, "Name = \"...\"");
            }

            var where = context.OptionalText(annotation, annotation["Where"], "a condition");
            indexes.Add(new(name, annotation.FullName == AttributeNames.Unique, IndexColumns(entity, annotation, column, context), where));
        }

        return [.. indexes.Distinct()];
    }

    public static EquatableArray<CheckModel> ReadChecks(EntityOutline entity, ReadContext context)
    {
        List<CheckModel> checks = [];
        foreach (var annotation in Declared(entity).Select(one => one.Annotation).Named(AttributeNames.Check))
        {
            var name = context.OptionalText(annotation, annotation["Name"], "a name");
            var engine = context.Engine(annotation, annotation["Engine"]);
            if (name is not null
                && checks.Exists(other => name.Equals(other.Name, StringComparison.OrdinalIgnoreCase) && other.Engine == engine))
            {
                context.Report(ModelDiagnostics.DuplicateName, annotation.Location, entity.Type.Name, "checks", name, "Name = \"...\"");
            }

            checks.Add(new(name, context.Text(annotation, annotation[0], "a condition") ?? "", engine));
        }

        return [.. checks.Distinct()];
    }

    private static IEnumerable<(Annotation Annotation, MappedProperty? Column)> Declared(EntityOutline entity) => entity.Columns
        .SelectMany(column => column.Property.Annotations.Select(annotation => (annotation, (MappedProperty?)column)))
        .Concat(entity.Type.Lineage().SelectMany(Annotations.Of).Select(annotation => (annotation, (MappedProperty?)null)));

    private static EquatableArray<IndexColumn> IndexColumns(
        EntityOutline entity, Annotation index, MappedProperty? column, ReadContext context)
    {
        var listed = index[0] as string[] ?? [];
        var properties = column is null ? listed : [column.Name];
        var descending = index["Descending"] as string[] ?? [];
        var remedy = (column, listed) switch
        {
            (null, []) => "List the properties to index",
            ({ }, [_, ..]) => "To index several properties, move it to the class; to name the index, write Name = \"...\"",
            _ when properties.Distinct().Count() < properties.Length => "List each property once",
            _ when descending.Except(properties).Any() => "List in Descending only properties that are in the index",
            _ => null,
        };
        if (remedy is not null)
        {
            context.Report(ModelDiagnostics.InvalidArgument, index, remedy);
        }

        foreach (var unknown in properties.Where(property => entity.Column(property) is null))
        {
            context.Report(ModelDiagnostics.UnknownProperty, index.Location, index.Name, unknown, "column", entity.Type.Name);
        }

        return [.. properties.Select(name => new IndexColumn(entity.Column(name)?.Member.Column ?? "", descending.Contains(name)))];
    }
}
