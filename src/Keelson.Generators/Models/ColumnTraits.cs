namespace Keelson.Generators.Models;

/// <summary>The library's enum of the same name, whose members are written out by name.</summary>
[Flags]
internal enum ColumnTraits
{
    None = 0,
    Nullable = 1,
    Key = 1 << 1,
    Identity = 1 << 2,
    GeneratedGuid = 1 << 3,
    OmitFromInsert = 1 << 4,
    OmitNullFromInsert = 1 << 5,
    OmitFromUpdate = 1 << 6,
    OmitNullFromUpdate = 1 << 7,
    Computed = 1 << 8,
    ConcurrencyCheck = 1 << 9,
}
