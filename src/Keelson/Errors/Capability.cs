namespace Keelson;

/// <summary>Something that not every engine can do. <see cref="Executor.Supports"/> tells beforehand.</summary>
public enum Capability
{
    /// <summary>Storing <see cref="double.NaN"/>.</summary>
    NotANumber,

    /// <summary>Storing the character U+0000 in text.</summary>
    NulInText,
}
