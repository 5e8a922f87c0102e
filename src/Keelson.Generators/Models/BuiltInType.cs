namespace Keelson.Generators.Models;

/// <summary>A type that the library has a codec for.</summary>
/// <param name="Type">Its name in generated code.</param>
/// <param name="Codec">Its codec's name in <c>Codecs</c>.</param>
/// <param name="StoreType">Its stored kind.</param>
/// <param name="Range">The least and greatest value of an integer.</param>
internal sealed record BuiltInType(string Type, string Codec, StoreType StoreType, (decimal Least, decimal Greatest)? Range = null)
{
    public static readonly BuiltInType Int64 = new("long", "Int64", StoreType.Int64, (long.MinValue, long.MaxValue));
    public static readonly BuiltInType UInt64 = new("ulong", "UInt64", StoreType.Decimal, (ulong.MinValue, ulong.MaxValue));
    public static readonly BuiltInType Decimal = new("decimal", "Decimal", StoreType.Decimal);
    public static readonly BuiltInType Char = new("char", "Char", StoreType.Text);
    public static readonly BuiltInType String = new("string", "String", StoreType.Text);
    public static readonly BuiltInType UntypedString = new("string", "UntypedString", StoreType.Text);
    public static readonly BuiltInType DateTime = new("global::System.DateTime", "DateTime", StoreType.DateTime);
    public static readonly BuiltInType ZonelessDateTime = new("global::System.DateTime", "ZonelessDateTime", StoreType.ZonelessDateTime);

    private static readonly Dictionary<string, BuiltInType> ByName = new BuiltInType[]
    {
        new("bool", "Boolean", StoreType.Boolean),
        new("sbyte", "SByte", StoreType.Int16, (sbyte.MinValue, sbyte.MaxValue)),
        new("byte", "Byte", StoreType.Int16, (byte.MinValue, byte.MaxValue)),
        new("short", "Int16", StoreType.Int16, (short.MinValue, short.MaxValue)),
        new("ushort", "UInt16", StoreType.Int32, (ushort.MinValue, ushort.MaxValue)),
        new("int", "Int32", StoreType.Int32, (int.MinValue, int.MaxValue)),
        new("uint", "UInt32", StoreType.Int64, (uint.MinValue, uint.MaxValue)),
        new("float", "Single", StoreType.Single),
        new("double", "Double", StoreType.Double),
        new("byte[]", "Bytes", StoreType.Bytes),
        new("global::System.Guid", "Guid", StoreType.Guid),
        new("global::System.DateTimeOffset", "DateTimeOffset", StoreType.DateTimeOffset),
        new("global::System.DateOnly", "DateOnly", StoreType.DateOnly),
        new("global::System.TimeOnly", "TimeOnly", StoreType.TimeOnly),
        new("global::System.TimeSpan", "TimeSpan", StoreType.TimeSpan),
        Int64, UInt64, Decimal, Char, String, DateTime,
    }.ToDictionary(type => type.Type);

    public bool IsValueType => Type is not ("string" or "byte[]");

    /// <summary>Stands for a stored kind whose codec is made for each type.</summary>
    public static BuiltInType Compound(string storeType) => new("", "", (StoreType)Enum.Parse(typeof(StoreType), storeType));

    public static BuiltInType? Find(string fullName) => ByName.TryGetValue(fullName, out var type) ? type : null;
}
