using Keelson.Generators.Diagnostics;
using Keelson.Generators.Models;

namespace Keelson.Generators.Symbols;

/// <summary>Resolves a <c>[ManyToMany]</c> to the two foreign keys of its pivot.</summary>
internal static class PivotReader
{
    public static RelationModel? Read(EntityOutline entity, DataProperty property, EntityOutline target, ReadContext context)
    {
        var annotation = property.Relation!;
        if (EntityOutline.Of(annotation.TypeArgument, context) is not { } pivot)
        {
            context.Report(ModelDiagnostics.InvalidRelationType, annotation, "an entity as its pivot", annotation.TypeArgument.ShortName());
            return null;
        }

        if (!new[] { entity, target, pivot }.All(one => RelationReader.HasKey(one, property, context))
            || ForeignKey("From", entity, taken: null) is not { } toOwner
            || ForeignKey("To", target, taken: toOwner) is not { } toTarget
            || RelationReader.Declaration(pivot, context) is not { } type)
        {
            return null;
        }

        var (here, there) = (RelationReader.Columns(entity.Key), RelationReader.Columns(target.Key));
        var making = Making(pivot, [.. toOwner, .. toTarget], context);
        var targetType = RelationReader.Declaration(target, context);
        return new(RelationKind.ManyToMany, property.Name, property.Setter, targetType, target.Table, here, there, default)
        {
            Pivot = new(type, pivot.Table, RelationReader.Columns(toOwner), RelationReader.Columns(toTarget), making),
        };

        IReadOnlyList<MappedProperty>? ForeignKey(string option, EntityOutline side, IReadOnlyList<MappedProperty>? taken)
        {
            var finder = new ForeignKeyFinder(pivot, side, side.Key, context);
            var columns = annotation[option] is string names ? pivot.Listed(names, annotation, context) : finder.FromPivot();
            if (columns is null ? annotation[option] is null : taken is not null && columns.SequenceEqual(taken))
            {
                context.Report(
                    RelationDiagnostics.PivotKeyNotFound, property.Location, property.Label, pivot.Type.Name, side.Type.Name, option);
                return null;
            }

            return columns is not null && RelationReader.Matches(property, columns, side, side.Key, context) ? columns : null;
        }
    }

    private static PivotMaking Making(EntityOutline pivot, List<MappedProperty> keys, ReadContext context)
    {
        var canConstruct = pivot.Type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty
            && !constructor.IsObsoleteAsError() && context.Compilation.IsSymbolAccessibleWithin(constructor, context.Compilation.Assembly));
        var hasRequired = pivot.Type.Lineage().SelectMany(type => type.GetMembers())
            .Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
        return canConstruct && !hasRequired ? PivotMaking.Constructor
            : pivot.Columns.Except(keys).All(column => TraitsReader.IsNullable(column) || IsGenerated(column)) ? PivotMaking.Blank
            : PivotMaking.Impossible;

        bool IsGenerated(MappedProperty column) =>
            TraitsReader.Apply(ColumnReader.Read(column, context.Aside()), column, pivot, false, context.Aside())
                .Has(ColumnTraits.Identity | ColumnTraits.GeneratedGuid);
    }
}
