using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Reads a type marked <c>[Entity]</c>.</summary>
internal static class EntityReader
{
    // The library keeps one bit for each, to tell the forms of an insert or update apart.
    private const int MostOptionalColumns = 63;

    public static EntityModel? Read(INamedTypeSymbol type, ReadContext context)
    {
        var annotations = Annotations.Of(type);
        if (type.TypeKind != TypeKind.Class || annotations.Find(AttributeNames.Entity) is not { } entity
            || DeclarationReader.ReadEntity(type, context) is not { } declaration)
        {
            return null;
        }

        var outline = new EntityOutline(type, entity, context);
        var isManaged = entity["Migrate"] as bool? ?? !outline.IsKeyless;
        var relations = RelationReader.Read(outline, context);
        var foreignKeys = relations.Where(relation => relation.HoldsForeignKey).SelectMany(relation => relation.Columns);
        EquatableArray<ColumnModel> columns =
        [
            .. outline.Columns.Select(column => TraitsReader.Apply(
                ColumnReader.Read(column, context), column, outline, foreignKeys.Any(key => key.Property == column.Name), context)),
        ];
        columns = SearchReader.Apply(columns, outline, context);
        CheckColumns(outline, columns, isManaged, context);

        List<DataProperty> properties = [.. outline.Columns.Select(column => column.Property)];
        var constructor = ConstructionReader.Candidates(type, properties, context) is [var shortest, ..] ? shortest : null;
        var model = annotations.Find(AttributeNames.Model) ?? Annotations.Of(type.ContainingAssembly).Find(AttributeNames.Model);
        return new()
        {
            Type = declaration,
            Table = outline.Table,
            TableProperty = TablePropertyRules.ReadName(declaration, entity, outline.Table, context),
            Model = (model is null ? null : context.Text(model, model[0], "a name")) ?? "default",
            RenamedFrom = ColumnReader.FormerName(annotations, outline.Table.Name, context),
            IsManaged = isManaged,
            Members = [.. columns.Select(column => column.Member)],
            Columns = columns,
            Indexes = ConstraintReader.ReadIndexes(outline, context),
            Checks = ConstraintReader.ReadChecks(outline, context),
            Relations = relations,
            Construction = ConstructionReader.Read(constructor, properties),
            DefaultMappings = MappingReader.ReadDefaults(properties, context),
            IsValid = !context.HasErrors,
        };
    }

    private static void CheckColumns(EntityOutline outline, EquatableArray<ColumnModel> columns, bool isManaged, ReadContext context)
    {
        if (columns.Count(column => column.Has(ColumnTraits.OmitNullFromInsert | ColumnTraits.OmitNullFromUpdate)) > MostOptionalColumns)
        {
            context.Report(ModelDiagnostics.TooManyOptionalColumns, context.Home, outline.Type.Name, $"{MostOptionalColumns}");
        }

        HashSet<string> formerNames = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (column, property) in columns.Zip(outline.Columns, (column, mapped) => (column, mapped.Property)))
        {
            if (column.RenamedFrom is { } former && !formerNames.Add(former))
            {
                context.Report(
                    ModelDiagnostics.DuplicateName, property.Location, outline.Type.Name, "former columns", former, "[RenamedFrom]");
            }

            // A table that Keelson does not manage may have defaults and triggers that the model does not tell of.
            if (isManaged && column.Has(ColumnTraits.OmitFromInsert | ColumnTraits.OmitNullFromInsert | ColumnTraits.Computed)
                && !column.Has(ColumnTraits.Nullable | ColumnTraits.Identity)
                && !property.Annotations.Has(AttributeNames.Default) && !property.Annotations.Has(AttributeNames.Computed))
            {
                context.Report(ModelDiagnostics.NeverFilled, property.Location, property.Label);
            }
        }
    }
}
