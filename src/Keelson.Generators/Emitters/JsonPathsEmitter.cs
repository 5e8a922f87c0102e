using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;
using static Keelson.Generators.Emitters.SourceWriter;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the extension properties by which a query names the members of a type in JSON.</summary>
internal static class JsonPathsEmitter
{
    public static void Emit(SourceProductionContext output, EquatableArray<JsonTypeModel> types)
    {
        if (types.Count == 0)
        {
            return;
        }

        // Every file that writes a query imports this namespace, which is not so of the type's own.
        var writer = new SourceWriter().Namespace("Keelson");
        foreach (var type in types)
        {
            using var declaration = writer
                .Summary("The members of a type that is stored as JSON, as a query sees them.")
                .Line(Hidden)
                .Block($"{(type.IsPublic ? "public" : "internal")} static class {type.ClassName}");
            WriteMembers(writer, type, $"{type.Type}?");
            if (type.IsValueType)
            {
                WriteMembers(writer, type, type.Type);
            }
        }

        writer.AddTo(output, "Keelson.JsonPaths.g.cs");
    }

    private static void WriteMembers(SourceWriter writer, JsonTypeModel type, string receiver)
    {
        using var extension = writer.Gap().Block($"extension(global::Keelson.IExpr<{receiver}> json)");
        foreach (var member in type.Members)
        {
            var method = member.UnderlyingType is { } underlying ? $"NullableMember<{underlying}>" : $"Member<{member.Type}>";
            var names = member.JsonName is { } given ? $"{Literal(member.Name)}, {Literal(given)}" : Literal(member.Name);
            writer
                .Summary($"The member {ColumnsEmitter.Code(member.Name)}; null where it is missing.")
                .Line($"public {Expr}<{member.Type}> {Identifiers.Escape(member.Name)} =>")
                .Line($"    {Infrastructure}.JsonPaths.{method}({Infrastructure}.Members.Of(json), {names});");
        }
    }
}
