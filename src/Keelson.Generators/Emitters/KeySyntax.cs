using System.Text.RegularExpressions;
using Keelson.Generators.Models;
using Keelson.Generators.Naming;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the type of an entity's key.</summary>
internal static class KeySyntax
{
    private static readonly Regex ReservedInTuples = new(@"^(Item\d+|Rest|CompareTo|Deconstruct)$");

    /// <summary>The type arguments that an entity's table and mapper share.</summary>
    public static string TypeArguments(EntityModel entity) =>
        $"<{entity.Type.FullName}, {entity.ColumnsType}{(entity.Key is [_, ..] key ? $", {Type(key)}" : "")}>";

    public static string Type(IReadOnlyList<MemberModel> key) =>
        key is [var only] ? only.Type : $"({string.Join(", ", key.Select(Element))})";

    private static string Element(MemberModel part) =>
        ReservedInTuples.IsMatch(part.Name) ? part.Type : $"{part.Type} {Identifiers.Escape(part.Name)}";
}
