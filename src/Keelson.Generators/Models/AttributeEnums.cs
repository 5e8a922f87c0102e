namespace Keelson.Generators.Models;

// The enums that attributes take. They arrive as numbers, so the members here keep the order of the originals.

internal enum NamingStyle
{
    SnakeCase,
    CamelCase,
    AsWritten,
}

internal enum Storage
{
    Integer,
    Text,
    UnixSeconds,
    UnixMilliseconds,
    UnixMicroseconds,
    Zoneless,
}

internal enum DeleteRule
{
    Refuse,
    Cascade,
    SetNull,
    SetDefault,
}

[Flags]
internal enum Writes
{
    Insert = 1,
    Update = 2,
}

internal enum DatabaseGeneratedOption
{
    None,
    Identity,
    Computed,
}
