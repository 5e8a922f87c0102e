using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;
using static Keelson.Generators.Emitters.SourceWriter;

namespace Keelson.Generators.Emitters;

/// <summary>Writes an entity's mapper. It is nested in the entity so that it can use private constructors and setters.</summary>
internal static class MapperEmitter
{
    private const string Name = TypeDeclaration.MapperName;

    public static void Write(SourceWriter writer, EntityModel entity)
    {
        using var type = writer
            .Gap()
            .Line(Hidden)
            .Block($"internal sealed class {Name} : {Infrastructure}.EntityMapper{KeySyntax.TypeArguments(entity)}");
        writer.Line($"public const string Json = {Literal(DefinitionJson.Of(entity))};").Gap();

        // Static fields are set in the order that they are written, and the instance needs the codecs.
        CodecSyntax.WriteFields(writer, entity.Members);
        writer.Gap().Line($"public static readonly {Name} Instance = new();");
        WriteConstructor(writer, entity);
        writer
            .Gap().Line("public override string Definition => Json;")
            .Gap().Line($"public override {entity.ColumnsType} CreateColumns({Exprs} members) => new(members);");

        ReadEmitter.Write(writer, entity, ValueSyntax.Read);
        WriteBind(
            writer, $"Bind({entity.Type.FullName} entity", entity.Members, (member, _) => $"entity.{Identifiers.Escape(member.Name)}");
        if (entity.Key is [_, ..] key)
        {
            WriteBind(writer, $"BindKey({KeySyntax.Type(key)} key", key, (_, i) => key.Count == 1 ? "key" : $"key.Item{i + 1}");
        }

        WriteValueOf(writer, entity);
        WriteAssign(writer, entity);
        RelationEmitter.WriteDescriptions(writer, entity);
        foreach (var member in entity.Members)
        {
            SetterSyntax.WriteAccessor(writer, member.Name, member.Setter);
        }
    }

    private static void WriteConstructor(SourceWriter writer, EntityModel entity)
    {
        var table = Literal(entity.Table.Name) + (entity.Table.Schema is { } schema ? $", {Literal(schema)}" : "");
        using (writer.Gap().Block($"private {Name}() : base(new({Literal(entity.Type.Name)}, new({table}),", "[", "]))"))
        {
            writer.Lines(entity.Columns.Select(Describe));
        }

        writer.Line("{").Line("}");
    }

    private static string Describe(ColumnModel column)
    {
        var member = column.Member;
        var traits = column.Traits == ColumnTraits.None
            ? ""
            : ", " + string.Join(" | ", column.Traits.ToString().Split(',').Select(Trait));
        string?[] settings =
        [
            column.MaxLength > 0 ? $"MaxLength = {column.MaxLength}" : null,
            column.Precision > 0 ? $"Precision = {column.Precision}, Scale = {column.Scale}" : null,
            column.Search is var (weight, language) ? $"Search = (global::Keelson.SearchWeight.{weight}, {Literal(language)})" : null,
        ];
        var limits = string.Join(", ", settings.OfType<string>()) is { Length: > 0 } set ? $" {{ {set} }}" : "";
        var names = $"{Literal(member.Column)}, {Literal(member.Name)}, {Literal(member.TypeName)}";
        return $"new({names}, {CodecSyntax.Field(member)}{traits}){limits},";

        static string Trait(string name) => $"{Infrastructure}.ColumnTraits.{name.Trim()}";
    }

    private static void WriteBind(
        SourceWriter writer, string opening, IReadOnlyList<MemberModel> members, Func<MemberModel, int, string> value)
    {
        using var method = writer.Gap().Block($"public override void {opening}, {Values} values)");
        writer.Lines(members.Select((member, i) => $"values[{i}] = {ValueSyntax.Bind(member, value(member, i), $"value{i}")};"));
    }

    private static void WriteValueOf(SourceWriter writer, EntityModel entity)
    {
        using var choice = writer
            .Gap()
            .Block($"public override {SqlValue} ValueOf({entity.Type.FullName} entity, int column) => column switch", "{", "};");
        writer
            .Lines(entity.Members.Select((member, i) => $"{i} => {ValueSyntax.Bind(member, Property(member), $"value{i}")},"))
            .Line("_ => throw new global::System.ArgumentOutOfRangeException(\"column\"),");

        static string Property(MemberModel member) => $"entity.{Identifiers.Escape(member.Name)}";
    }

    private static void WriteAssign(SourceWriter writer, EntityModel entity)
    {
        using var method = writer
            .Gap()
            .Block($"public override void Assign({entity.Type.FullName} entity, int column, in {SqlValue} value)");
        using var choice = writer.Block("switch (column)");
        writer
            .Lines(entity.Members.Select((member, i) => $"case {i}: {Assign(member)} break;"))
            .Line("default: throw new global::System.ArgumentOutOfRangeException(\"column\");");

        static string Assign(MemberModel member) =>
            SetterSyntax.Assign(member.Name, member.Setter, "entity", $"{CodecSyntax.Field(member)}.Decode(value)");
    }
}
