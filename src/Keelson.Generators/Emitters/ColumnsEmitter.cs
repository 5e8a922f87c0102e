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
        var type = model.Type;
        var face = $"{Infrastructure}.IColumns<{type.FullName}, {model.ColumnsType}>";
        using var declaration = writer
            .Summary($"The columns of <see cref=\"{type.FullName}\"/>, as a query sees them.")
            .Block($"{type.Accessibility} sealed class {type.ColumnsName} : {face}");
        writer
            .Line($"private readonly {Exprs} _members;")
            .Gap().Line($"internal {type.ColumnsName}({Exprs} members) => _members = members;");

        for (var i = 0; i < model.Members.Count; i++)
        {
            var member = model.Members[i];
            writer
                .Summary($"The column {Code(member.Column)}.")
                .Line($"public {Expr}<{member.Type}> {Identifiers.Escape(member.Name)} => ({Expr}<{member.Type}>)_members[{i}];");
        }

        writer
            .Gap().Line($"{Exprs} {face}.Members => _members;")
            .Gap().Line($"{Infrastructure}.RowReader<{type.FullName}> {face}.Reader => {(model.IsValid ? reader : Unmapped)};")
            .Gap().Line($"{model.ColumnsType} {face}.With({Exprs} members) => new(members);");
    }

    /// <summary>A SQL name in a documentation comment, which a line break would end.</summary>
    public static string Code(string name) =>
        $"<c>{SecurityElement.Escape(string.Concat(name.Where(letter => !char.IsControl(letter) && !SyntaxFacts.IsNewLine(letter))))}</c>";
}
