namespace Keelson.Infrastructure;

/// <summary>How a column takes part in reads and writes.</summary>
[Flags]
public enum ColumnTraits
{
    /// <summary>An ordinary required column.</summary>
    None = 0,

    /// <summary>It may hold null.</summary>
    Nullable = 1,

    /// <summary>It is the key, or part of it.</summary>
    Key = 1 << 1,

    /// <summary>An integer key that the database generates when it is left at 0.</summary>
    Identity = 1 << 2,

    /// <summary>A <see cref="Guid"/> key that gets a version 7 value when it is left empty.</summary>
    GeneratedGuid = 1 << 3,

    /// <summary>Inserts leave it out and read it back.</summary>
    OmitFromInsert = 1 << 4,

    /// <summary>Inserts leave it out and read it back when it is null.</summary>
    OmitNullFromInsert = 1 << 5,

    /// <summary>An entity's update leaves it out.</summary>
    OmitFromUpdate = 1 << 6,

    /// <summary>An entity's update leaves it out when it is null.</summary>
    OmitNullFromUpdate = 1 << 7,

    /// <summary>The database computes it: nothing writes it, and an entity's writes read it back.</summary>
    Computed = 1 << 8,

    /// <summary>An entity's update or delete applies only while the row still has the entity's value.</summary>
    ConcurrencyCheck = 1 << 9,
}
