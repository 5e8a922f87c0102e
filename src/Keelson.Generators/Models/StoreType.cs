namespace Keelson.Generators.Models;

/// <summary>The library's enum of the same name, whose members are written out by name.</summary>
internal enum StoreType
{
    Int16,
    Int32,
    Int64,
    Decimal,
    Single,
    Double,
    Boolean,
    Text,
    Bytes,
    Guid,
    DateTime,
    DateTimeOffset,
    ZonelessDateTime,
    DateOnly,
    TimeOnly,
    TimeSpan,
}
