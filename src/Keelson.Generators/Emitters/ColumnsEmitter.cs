using System.Security;
using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using Microsoft.CodeAnalysis.CSharp;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the columns object of an entity or projection: what the lambdas of a query get.</summary>
internal static class ColumnsEmitter
{
    public static void Write(SourceWriter writer, MappedType model, string reader)
    {
        WriteRequired(writer, model, model.IsValid ? reader : Unmapped);
        WriteNullable(writer, model);
    }

    /// <summary>A SQL name in a documentation comment, which a line break would end.</summary>
    public static string Code(string name) =>
        $"<c>{SecurityElement.Escape(string.Concat(name.Where(letter => !char.IsControl(letter) && !SyntaxFacts.IsNewLine(letter))))}</c>";

    private static void WriteRequired(SourceWriter writer, MappedType model, string reader)
    {
        var (type, nullable) = (model.Type, model.NullableColumnsType);
        var face = $"{Infrastructure}.IColumns<{type.FullName}, {model.ColumnsType}>";
        var outer = $"{Infrastructure}.IOuterColumns<{model.ColumnsType}, {nullable}>";
        using var declaration = writer
            .Summary($"The columns of <see cref=\"{type.FullName}\"/>, as a query sees them.")
            .Block($"{type.Accessibility} sealed class {type.ColumnsName} : {Infrastructure}.ColumnSet, {face}, {outer}");
        writer
            .Line($"private readonly {Exprs} _members;")
            .Gap().Line($"internal {type.ColumnsName}({Exprs} members) : base(null) => _members = members;");
        WriteMembers(writer, model, member => member.Type);
        RelationEmitter.WriteProperties(writer, model, mayBeMissing: false);
        writer
            .Gap().Line($"{Infrastructure}.RowReader<{type.FullName}> {face}.Reader => {reader};")
            .Gap().Line($"{model.ColumnsType} {face}.With({Exprs} members) => new(members);");

        var optional = $"{Infrastructure}.OptionalReaders.{(type.IsValueType ? "OfStruct" : "OfClass")}((({face})this).Reader)";
        using var members = writer.Gap()
            .Block($"{nullable} {outer}.ToNullable({Exprs} members, {Expr} presence) => new({optional},", "[", "]);");
        writer.Lines(model.Members.Select((member, i) => member is { AcceptsNull: false, Mapping.IsValueType: true }
            ? $"global::Keelson.NullableExpressions.AsNullable(({Expr}<{member.Type}>)members[{i}]),"
            : $"members[{i}],")).Line("presence,");
    }

    /// <summary>The form on the outer side of a join. Its last member tells whether a row matched.</summary>
    private static void WriteNullable(SourceWriter writer, MappedType model)
    {
        var (type, self) = (model.Type, model.NullableColumnsType);
        var reader = $"{Infrastructure}.RowReader<{type.FullName}?>";
        var face = $"{Infrastructure}.IColumns<{type.FullName}?, {self}>";
        var outer = $"{Infrastructure}.IOuterColumns<{self}, {self}>";
        using var declaration = writer
            .Summary($"The columns of a <see cref=\"{type.FullName}\"/> that may be missing, as on the outer side of a join.")
            .Block($"{type.Accessibility} sealed class {type.NullableColumnsName} : {Infrastructure}.ColumnSet, {face}, {outer}");
        writer
            .Line($"private readonly {reader} _reader;")
            .Line($"private readonly {Exprs} _members;")
            .Gap().Line($"internal {type.NullableColumnsName}({reader} reader, {Exprs} members) : base(members[^1]) => (_reader, _members) = (reader, members);");
        WriteMembers(writer, model, member => member.Mapping.Type + "?");
        RelationEmitter.WriteProperties(writer, model, mayBeMissing: true);
        writer
            .Gap().Line($"{reader} {face}.Reader => _reader;")
            .Gap().Line($"{self} {face}.With({Exprs} members) => new(_reader, members);")
            .Gap().Line($"{self} {outer}.ToNullable({Exprs} members, {Expr} presence) => new(_reader, members);");
    }

    private static void WriteMembers(SourceWriter writer, MappedType model, Func<MemberModel, string> typeOf)
    {
        for (var i = 0; i < model.Members.Count; i++)
        {
            var member = model.Members[i];
            writer
                .Summary($"The column {Code(member.Column)}.")
                .Line($"public {Expr}<{typeOf(member)}> {Identifiers.Escape(member.Name)} => ({Expr}<{typeOf(member)}>)_members[{i}];");
        }

        writer.Gap().Line($"{Exprs} {Infrastructure}.IColumns.Members => _members;");
    }
}
