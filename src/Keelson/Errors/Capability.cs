namespace Keelson;

/// <summary>Something that not every engine can do. <see cref="Executor.Supports"/> tells beforehand.</summary>
public enum Capability
{
    /// <summary>Storing <see cref="double.NaN"/>.</summary>
    NotANumber,

    /// <summary>Full-text search in languages other than <c>english</c> and <c>simple</c>.</summary>
    SearchLanguages,

    /// <summary>Full-text search of a vector that a table already has.</summary>
    SearchVectors,

    /// <summary>Storing and querying a <see cref="ValueRange{T}"/>.</summary>
    Ranges,

    /// <summary>Storing the character U+0000 in text.</summary>
    NulInText,
}
