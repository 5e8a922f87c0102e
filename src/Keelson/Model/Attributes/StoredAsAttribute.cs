namespace Keelson;

/// <summary>Chooses how an enum or a time is stored, for one property or, on an enum, for every use of it.</summary>
/// <param name="storage">The stored form.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Enum)]
public sealed class StoredAsAttribute(Storage storage) : Attribute
{
    /// <summary>The stored form.</summary>
    public Storage Storage { get; } = storage;
}

/// <summary>A stored form of an enum or a time.</summary>
public enum Storage
{
    /// <summary>An enum's number, which is the default.</summary>
    Integer,

    /// <summary>An enum member's name.</summary>
    Text,

    /// <summary>Whole seconds since 1970 began in UTC.</summary>
    UnixSeconds,

    /// <summary>Whole milliseconds since 1970 began in UTC.</summary>
    UnixMilliseconds,

    /// <summary>Whole microseconds since 1970 began in UTC.</summary>
    UnixMicroseconds,

    /// <summary>A <see cref="DateTime"/> as a wall clock shows it, read and written unshifted.</summary>
    Zoneless,
}
