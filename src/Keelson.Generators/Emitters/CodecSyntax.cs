using Keelson.Generators.Models;
using Keelson.Generators.Naming;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the expression that makes a mapping's codec.</summary>
internal static class CodecSyntax
{
    /// <summary>The name of the static field that holds a member's codec.</summary>
    public static string Field(MemberModel member) => member.Name + "Codec";

    public static void WriteFields(SourceWriter writer, IEnumerable<MemberModel> members)
    {
        foreach (var member in members)
        {
            var codec = member.IsNullableValue ? $"{DerivedCodecs}.Nullable({Of(member.Mapping)})" : Of(member.Mapping);
            writer.Line($"private static readonly {Infrastructure}.Codec<{member.Type}> {Field(member)} = {codec};");
        }
    }

    public static string Of(ValueMapping mapping)
    {
        var stored = $"{Codecs}.{mapping.Stored.Codec}";
        var types = $"{mapping.Type}, {mapping.Stored.Type}";
        return mapping switch
        {
            JsonMapping { Context: { } context } => $"{Infrastructure}.JsonCodecs.Of<{mapping.Type}>({context}.Default)",
            JsonMapping => $"{Infrastructure}.JsonCodecs.Shapeless<{mapping.Type}>()",
            ArrayMapping array => $"{Infrastructure}.ArrayCodecs.{(array.IsList ? "List" : "Array")}({Of(array.Item)})",
            RangeMapping range => $"{Infrastructure}.RangeCodecs.Of({Of(range.Bound)})",
            EnumMapping => Converted($"({mapping.Stored.Type})value", $"({mapping.Type})stored"),
            WrapperMapping wrapper => Converted($"value.{Identifiers.Escape(wrapper.Property)}", $"new {mapping.Type}(stored)"),
            ConverterMapping converted => $"KeelsonConverters.Codec<{types}, {converted.Converter}>({stored})",
            UnixTimeMapping unix => $"{DerivedCodecs}.Unix({Codecs}.{unix.Instant.Codec}, global::Keelson.Storage.{unix.Unit})",
            NamedEnumMapping named => $"{DerivedCodecs}.Named<{mapping.Type}>({stored}, {Of(named.Numbers)}"
                + string.Concat(named.Members.Select(Named)) + ")",
            _ => stored,
        };

        string Converted(string to, string from) =>
            $"{DerivedCodecs}.Converted<{types}>({stored}, static value => {to}, static stored => {from})";

        string Named(EnumMember member) => $", (({mapping.Type})({member.Number}), {SourceWriter.Literal(member.Name)})";
    }

    /// <summary>Ends a file that uses converters: only a type parameter can reach an explicit implementation.</summary>
    public static void WriteConverterAccess(SourceWriter writer, IEnumerable<ValueMapping> mappings)
    {
        if (!mappings.Any(mapping => mapping is ConverterMapping or ArrayMapping { Item: ConverterMapping }))
        {
            return;
        }

        using var type = writer.Gap().Block("file static class KeelsonConverters");
        writer
            .Line($"public static {Infrastructure}.Codec<T> Codec<T, TStored, TConverter>({Infrastructure}.Codec<TStored> stored)")
            .Line("    where TConverter : global::Keelson.IColumnConverter<T, TStored> =>")
            .Line($"    {DerivedCodecs}.Converted<T, TStored>(stored, TConverter.ToStored, TConverter.FromStored);");
    }
}
