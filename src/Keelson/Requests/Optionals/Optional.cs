using System.Text.Json.Serialization;

namespace Keelson;

/// <summary>A value that may not have been given, which differs from being given as null. The default is not given.</summary>
/// <typeparam name="T">The value's type.</typeparam>
[JsonConverter(typeof(OptionalJsonConverter))]
public readonly record struct Optional<T> : IOptional
{
    private readonly T _value;

    /// <summary>Gives a value, which may be null.</summary>
    public Optional(T value) => (_value, IsGiven) = (value, true);

    /// <summary>Whether it was given.</summary>
    public bool IsGiven { get; }

    /// <summary>The value; it is an error if none was given.</summary>
    public T Value => IsGiven ? _value : throw new InvalidOperationException("No value was given. Test IsGiven first, or call Or.");

    /// <summary>Gives a value, which may be null.</summary>
    public static implicit operator Optional<T>(T value) => new(value);

    /// <summary>The value, or a fallback if none was given.</summary>
    public T Or(T fallback) => IsGiven ? _value : fallback;

    /// <inheritdoc/>
    public override string ToString() => IsGiven ? _value?.ToString() ?? "null" : "not given";

    JsonConverter IOptional.CreateConverter() => new OptionalValueConverter<T>();
}

/// <summary>An <see cref="Optional{T}"/> of any type.</summary>
internal interface IOptional
{
    JsonConverter CreateConverter();
}
