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

    /// <summary>The absolute value.</summary>
    Abs,

    /// <summary>-1, 0 or 1.</summary>
    Sign,

    /// <summary>A number rounded to the digits and by the <see cref="MidpointRounding"/> that two literals give.</summary>
    Round,

    /// <summary>The square root.</summary>
    Sqrt,

    /// <summary>A number raised to a power.</summary>
    Pow,

    /// <summary>e raised to a power.</summary>
    Exp,

    /// <summary>The natural logarithm.</summary>
    Log,

    /// <summary>The logarithm to the base 10.</summary>
    Log10,

    /// <summary>A number as the call's type, or an error if it is beyond its range. One that becomes an integer is whole already.</summary>
    Narrow,

    /// <summary>Text as a number of the call's type, or an error.</summary>
    Parse,

    /// <summary>An integer as text.</summary>
    Format,

    /// <summary>Part of a text, by a position from 0 and a length, neither of them negative.</summary>
    Substring,

    /// <summary>Where a text first holds another, from 0, or -1.</summary>
    IndexOf,

    /// <summary>A text with each occurrence of the second argument replaced by the third.</summary>
    Replace,

    /// <summary>A text less those leading characters that the second argument holds.</summary>
    TrimStart,

    /// <summary>A text less those trailing characters that the second argument holds.</summary>
    TrimEnd,

    /// <summary>The <see cref="Infrastructure.TimePart"/> of a time that a literal names.</summary>
    TimePart,

    /// <summary>The start of the <see cref="TimeUnit"/> that a literal names, as the call's type.</summary>
    TimeStart,

    /// <summary>A time so many months later.</summary>
    AddMonths,

    /// <summary>A time a duration later.</summary>
    AddDuration,

    /// <summary>So many times a number of microseconds.</summary>
    Duration,

    /// <summary>The duration from the second time to the first.</summary>
    TimeDifference,

    /// <summary>A duration in seconds.</summary>
    TotalSeconds,

    /// <summary>The first argument, or an error if it is longer than the second.</summary>
    FitLength,

    /// <summary>The first argument, or an error if it needs more digits than the precision and scale that follow.</summary>
    FitDigits,

    /// <summary>The first argument, or an error if it lies outside the least and greatest integer that follow.</summary>
    FitRange,

    /// <summary>A new version 7 Guid for each row.</summary>
    NewGuid,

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
