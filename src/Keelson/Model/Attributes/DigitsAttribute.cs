namespace Keelson;

/// <summary>Limits a <see cref="decimal"/> column. A value with more digits is refused, never rounded.</summary>
/// <param name="precision">How many digits there are in all.</param>
/// <param name="scale">How many of them follow the point.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class DigitsAttribute(int precision, int scale = 0) : Attribute
{
    /// <summary>How many digits there are in all.</summary>
    public int Precision { get; } = precision;

    /// <summary>How many of them follow the point.</summary>
    public int Scale { get; } = scale;
}
