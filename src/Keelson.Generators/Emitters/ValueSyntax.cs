using Keelson.Generators.Models;
using static Keelson.Generators.Emitters.Known;

namespace Keelson.Generators.Emitters;

/// <summary>Writes the expressions that read and bind one member, without its codec where the codec would add nothing.</summary>
internal static class ValueSyntax
{
    public static bool ReadsByCodec(MemberModel member) => DirectRead(member.Mapping, "") is null;

    public static string Read(MemberModel member, int position)
    {
        var at = $"at[{position}]";
        return DirectRead(member.Mapping, at) is not { } read ? ReadWith(CodecSyntax.Field(member), member, position)
            : member.AcceptsNull ? $"row.IsNull({at}) ? null : {read}"
            : read;
    }

    public static string ReadWith(string codec, MemberModel member, int position) =>
        $"{codec}.{(member.AcceptsNull ? "ReadNullable" : "Read")}(ref row, at[{position}])";

    /// <summary>The stored form of a member's value; <paramref name="local"/> is a name that is free for a variable.</summary>
    public static string Bind(MemberModel member, string value, string local)
    {
        var (mapping, stored) = (member.Mapping, member.Mapping.Stored);
        if (!IsDirect(mapping) || stored == BuiltInType.UntypedString)
        {
            return $"{CodecSyntax.Field(member)}.Encode({value})";
        }

        var cast = mapping is EnumMapping || IsNarrow(stored) ? $"({StoredInteger(stored)})" : "";
        return member.IsNullableValue
            ? $"{value} is {{ }} {local} ? {SqlValue}.Of({cast}{local}) : {SqlValue}.Null({Infrastructure}.StoreType.{stored.StoreType})"
            : $"{SqlValue}.Of({cast}{value})";
    }

    private static string? DirectRead(ValueMapping mapping, string at)
    {
        var stored = mapping.Stored;
        var read = stored.StoreType switch
        {
            StoreType.Text => $"row.GetString({at})",
            StoreType.DateTimeOffset => $"new global::System.DateTimeOffset(row.GetDateTime({at}))",
            _ when IsNarrow(stored) => $"checked(({stored.Type})row.Get{stored.StoreType}({at}))",
            _ => $"row.Get{stored.StoreType}({at})",
        };
        return !IsDirect(mapping) ? null : mapping is EnumMapping ? $"({mapping.Type}){read}" : read;
    }

    private static bool IsDirect(ValueMapping mapping) => mapping is BuiltInMapping or EnumMapping
        && mapping.Stored != BuiltInType.UInt64 && mapping.Stored != BuiltInType.Char && mapping.Stored != BuiltInType.ZonelessDateTime;

    private static bool IsNarrow(BuiltInType type) => type.Range is not null && type.Type != StoredInteger(type);

    private static string StoredInteger(BuiltInType type) => type.StoreType switch
    {
        StoreType.Int16 => "short",
        StoreType.Int32 => "int",
        _ => "long",
    };
}
