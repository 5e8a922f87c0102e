using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;
using static Keelson.Generators.Emitters.SourceWriter;

namespace Keelson.Generators.Emitters;

/// <summary>Writes an entity's relations: their descriptions in the mapper, and their properties in the columns objects.</summary>
internal static class RelationEmitter
{
    private const string RuntimeHelpers = "global::System.Runtime.CompilerServices.RuntimeHelpers";

    /// <summary>Each is made on first use, since relations form cycles.</summary>
    public static void WriteDescriptions(SourceWriter writer, EntityModel entity)
    {
        var relations = Properties(entity);
        foreach (var relation in relations)
        {
            WriteDescription(writer, entity, relation);
            SetterSyntax.WriteAccessor(writer, relation.Property, relation.Setter);
        }

        if (relations.Count > 0)
        {
            var list = $"global::System.Collections.Immutable.ImmutableArray<{Infrastructure}.Relation>";
            writer.Gap().Line($"public override {list} Relations => [{string.Join(", ", relations.Select(Name))}];");
        }
    }

    /// <summary>A to-one relation is kept, so that using it twice joins it once; each use of a list is a subquery of its own.</summary>
    public static void WriteProperties(SourceWriter writer, MappedType model, bool mayBeMissing)
    {
        foreach (var relation in model is EntityModel entity ? Properties(entity) : [])
        {
            var (target, described) = (relation.Target!, $"{model.Type.Mapper}.{Name(relation)}");
            var nullable = target.InNamespace(target.NullableColumnsName);
            var (type, value) = relation switch
            {
                { IsList: true } => ($"global::Keelson.Query<{Arguments(target)}>", $"{described}.Many(_members)"),
                { IsRequired: true } when !mayBeMissing => (target.InNamespace(target.ColumnsName), $"field ??= {described}.One(_members)"),
                _ => (nullable, $"field ??= {described}.Optional<{nullable}>(_members)"),
            };
            writer
                .Summary($"The related {(relation.IsList ? "rows" : "row")} of {ColumnsEmitter.Code(relation.TargetTable.Name)}.")
                .Line($"public {type} {Identifiers.Escape(relation.Property)} => {(model.IsValid ? value : Unmapped)};");
        }
    }

    private static List<RelationModel> Properties(EntityModel entity) =>
        [.. entity.Relations.Where(relation => relation is { Kind: not RelationKind.References, Target: not null })];

    private static void WriteDescription(SourceWriter writer, EntityModel entity, RelationModel relation)
    {
        var target = relation.Target!;
        var (here, there) = relation.HoldsForeignKey ? (relation.Discriminator, null) : (default(Discriminator), relation.Discriminator);
        var held = relation.IsList ? $"global::System.Collections.Generic.List<{target.FullName}>" : target.FullName;
        var options = relation.Pivot is { } pivot
            ? $" {{ Pivot = new({End(pivot.Type, pivot.ToOwner)}, {End(pivot.Type, pivot.ToTarget)}, {Factory(pivot)}) }}"
            : relation.IsUnique ? " { IsUnique = true }" : "";
        var type = $"{Infrastructure}.Relation<{entity.Type.FullName}, {Arguments(target)}>";
        var assign = SetterSyntax.Assign(relation.Property, relation.Setter, "entity", $"({held}?)value");
        writer
            .Gap()
            .Line($"public static {type} {Name(relation)} => field ??= new(")
            .Line($"    {Literal(relation.Property)},")
            .Line($"    {Infrastructure}.RelationKind.{relation.Kind},")
            .Line($"    {End(entity.Type, relation.Columns, here)},")
            .Line($"    {End(target, relation.TargetColumns, there)},")
            .Line($"    static entity => entity.{Identifiers.Escape(relation.Property)},")
            .Line($"    static (entity, value) => {{ {assign} }}){options};");
    }

    private static string Name(RelationModel relation) => relation.Property + "Link";

    private static string Arguments(TypeDeclaration entity) => $"{entity.FullName}, {entity.InNamespace(entity.ColumnsName)}";

    private static string End(TypeDeclaration entity, IEnumerable<RelationColumn> columns, Discriminator? discriminator = null) =>
        $"{Infrastructure}.RelationEnd.Of<{Arguments(entity)}>([{string.Join(", ", columns.Select(column => Literal(column.Name)))}]"
        + (discriminator is null ? ")" : $", ({Literal(discriminator.Column)}, {Literal(discriminator.Name)}))");

    private static string Factory(PivotModel pivot) => pivot.Making switch
    {
        PivotMaking.Constructor => $"static () => new {pivot.Type.FullName}()",
        PivotMaking.Blank => $"static () => {RuntimeHelpers}.GetUninitializedObject(typeof({pivot.Type.FullName}))",
        _ => "null",
    };
}
