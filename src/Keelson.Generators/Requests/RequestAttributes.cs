namespace Keelson.Generators.Requests;

/// <summary>The metadata names of the attributes of request records.</summary>
internal static class RequestAttributes
{
    public const string Filter = "Keelson.FilterAttribute`1";
    public const string Patch = "Keelson.PatchAttribute`1";
    public const string Insert = "Keelson.InsertAttribute`1";

    public const string Where = "Keelson.WhereAttribute";
    public const string Sort = "Keelson.SortAttribute";
    public const string Limit = "Keelson.LimitAttribute";
    public const string Offset = "Keelson.OffsetAttribute";
    public const string Sets = "Keelson.SetsAttribute";

    public static bool IsForTypes(string name) => name is Filter or Patch or Insert;

    public static bool IsForMembers(string name) => name is Where or Sets || IsForPaging(name);

    public static bool IsForPaging(string name) => name is Sort or Limit or Offset;
}
