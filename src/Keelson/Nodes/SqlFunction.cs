namespace Keelson.Infrastructure;

/// <summary>What a <see cref="CallNode"/> computes. Each means what its namesake means in C#.</summary>
public enum SqlFunction
{
    /// <summary>The sum of two numbers.</summary>
    Add,

    /// <summary>The difference of two numbers.</summary>
    Subtract,

    /// <summary>The product of two numbers.</summary>
    Multiply,

    /// <summary>The quotient, truncated for integers; an error for a zero divisor.</summary>
    Divide,

    /// <summary>The remainder, with the sign of the dividend; an error for a zero divisor.</summary>
    Remainder,

    /// <summary>The bits that two integers share.</summary>
    BitAnd,

    /// <summary>The argument as the call's type.</summary>
    Convert,

    /// <summary>The first argument that is not null.</summary>
    Coalesce,

    /// <summary>Two texts joined; neither is null.</summary>
    Concat,

    /// <summary>The number of code points in a text.</summary>
    Length,

    /// <summary>A text in upper case.</summary>
    Upper,

    /// <summary>A text in lower case.</summary>
    Lower,

    /// <summary>A text in a form that is the same however it is capitalized.</summary>
    FoldCase,

    /// <summary>A text less those leading and trailing characters that the second argument holds.</summary>
    Trim,

    /// <summary>Whether a text holds another.</summary>
    Contains,

    /// <summary>Whether a text starts with another.</summary>
    StartsWith,

    /// <summary>Whether a text ends with another.</summary>
    EndsWith,

    /// <summary>Whether a text matches a LIKE pattern, case and all, with backslash as the escape.</summary>
    Like,

    /// <summary>The first argument, or an error if it is longer than the second.</summary>
    FitLength,

    /// <summary>The first argument, or an error if it needs more digits than the precision and scale that follow.</summary>
    FitDigits,

    /// <summary>The first argument, or an error if it lies outside the least and greatest integer that follow.</summary>
    FitRange,

    /// <summary>The number of rows or, given an argument, of those where it is not null.</summary>
    Count,

    /// <summary>The number of different values that are not null.</summary>
    CountDistinct,

    /// <summary>A group's texts joined by the second argument in the order of the third, or null for no values.</summary>
    StringJoin,

    /// <summary>The sum of a group, or null for no values.</summary>
    Sum,

    /// <summary>The mean of a group, or null for no values.</summary>
    Average,

    /// <summary>The least of a group, or null for no values.</summary>
    Min,

    /// <summary>The greatest of a group, or null for no values.</summary>
    Max,

    /// <summary>The number of a row in its window, from 1.</summary>
    RowNumber,

    /// <summary>The rank of a row in its window, with gaps after ties.</summary>
    Rank,

    /// <summary>The rank of a row in its window, with no gaps.</summary>
    DenseRank,

    /// <summary>Which of so many parts of its window a row is in.</summary>
    Ntile,

    /// <summary>A value from so many rows before.</summary>
    Lag,

    /// <summary>A value from so many rows after.</summary>
    Lead,

    /// <summary>A value from the first row of the frame.</summary>
    FirstValue,

    /// <summary>A value from the last row of the frame.</summary>
    LastValue,
}
