using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;
using static Keelson.Generators.Emitters.SourceWriter;

namespace Keelson.Generators.Emitters;

/// <summary>Writes a projection's file.</summary>
internal static class ProjectionEmitter
{
    private const string Name = TypeDeclaration.MapperName;

    public static void Emit(SourceProductionContext output, ProjectionModel projection)
    {
        var type = projection.Type;
        if (!type.IsPartial)
        {
            return;
        }

        var writer = new SourceWriter().Namespace(type.Namespace);
        using (writer.Blocks(type.Containers))
        {
            WritePart(writer, projection);
            ColumnsEmitter.Write(writer, projection, $"new {type.Mapper}.Selected(this)");
        }

        CodecSyntax.WriteConverterAccess(writer, projection.Members.Select(member => member.Mapping));
        writer.AddTo(output, type.FileName);
    }

    private static void WritePart(SourceWriter writer, ProjectionModel projection)
    {
        var type = projection.Type;
        var face = $"{Infrastructure}.IMapped<{type.FullName}>";
        using var part = writer.Gap().Lines(type.SilencesLengths ? [SilenceLengths] : []).Block($"{type.Header} : {face}");
        var reader = projection.IsValid ? $"{type.Mapper}.Instance" : Unmapped;
        writer.Line($"static {Infrastructure}.RowReader<{type.FullName}> {face}.Reader => {reader};");
        WriteOf(writer, projection);
        if (projection.IsValid)
        {
            WriteMapper(writer, projection);
        }
    }

    private static void WriteOf(SourceWriter writer, ProjectionModel projection)
    {
        var names = Identifiers.Parameters(projection.Members.Select(member => member.Name));
        var parameters = projection.Members.Select((member, i) => member.IsNullableValue
            ? $"{Infrastructure}.NullableOperand<{member.Mapping.Type}> {names[i]}"
            : $"global::Keelson.IExpr<{member.Type}> {names[i]}");
        using var members = writer
            .Summary("Selects this projection in a query, from one expression for each member.")
            .Block($"public static {projection.ColumnsType} Of({string.Join(", ", parameters)}) => new(", "[", "]);");
        writer.Lines(projection.Members.Select((member, i) => $"{Infrastructure}.Members.Of<{member.Type}>({names[i]}),"));
    }

    private static void WriteMapper(SourceWriter writer, ProjectionModel projection)
    {
        var (type, members) = (projection.Type, projection.Members);
        using var mapper = writer.Gap().Line(Hidden).Block($"internal class {Name} : {Infrastructure}.RowReader<{type.FullName}>");
        CodecSyntax.WriteFields(writer, members.Where(ValueSyntax.ReadsByCodec));
        using (writer.Gap().Block($"private static readonly {Infrastructure}.RowMember[] Members =", "[", "];"))
        {
            writer.Lines(members.Select(member =>
                $"new({Literal(member.Column)}, {Literal($"{type.Name}.{member.Name}")}, {Literal(member.TypeName)}),"));
        }

        writer
            .Gap().Line($"public static readonly {Name} Instance = new();")
            .Gap().Line($"public override int Width => {members.Count};")
            .Gap().Line($"public override {Infrastructure}.RowMember Describe(int member) => Members[member];");
        ReadEmitter.Write(writer, projection, ValueSyntax.Read);

        // One type may be stored in several ways, and only the selected expression knows which.
        using (writer.Gap().Block($"internal sealed class Selected({projection.ColumnsType} columns) : {Name}"))
        {
            ReadEmitter.Write(writer, projection, (member, i) =>
                ValueSyntax.ReadWith($"{Infrastructure}.Members.CodecOf(columns.{Identifiers.Escape(member.Name)})", member, i));
        }

        foreach (var member in projection.Construction.Afterwards.Select(i => members[i]))
        {
            SetterSyntax.WriteAccessor(writer, member.Name, member.Setter);
        }
    }
}
