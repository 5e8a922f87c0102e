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

    /// <summary>The JSON at the path that the other arguments give, each a key or an index; null if it is missing or JSON's null.</summary>
    JsonAt,

    /// <summary>JSON that System.Text.Json wrote for a value of the call's type, as that value.</summary>
    JsonScalar,

    /// <summary>As <see cref="JsonScalar"/>, but null for JSON of another kind, and for a fraction where an integer is wanted.</summary>
    JsonScalarOrNull,

    /// <summary>The argument if it is a JSON array, else null.</summary>
    JsonArrayOrNull,

    /// <summary>A value as JSON that System.Text.Json reads.</summary>
    ToJson,

    /// <summary>Whether JSON has every member and item of other JSON, as <c>@&gt;</c> tests it for jsonb.</summary>
    JsonContains,

    /// <summary>Whether JSON is an object that has a key.</summary>
    JsonHasKey,

    /// <summary>JSON with a value at the path that follows, making missing objects; unchanged for a null or a missing item.</summary>
    JsonSet,

    /// <summary>JSON less what is at the path that follows.</summary>
    JsonUnset,

    /// <summary>The number of items in an array, which may be JSON.</summary>
    ItemCount,

    /// <summary>An array's item at an index from 0, or null.</summary>
    ItemAt,

    /// <summary>A query, with no parentheses, whose column <c>c0</c> has the items of an array, which may be JSON.</summary>
    Items,

    /// <summary>Whether an array has every item of another.</summary>
    ItemsContain,

    /// <summary>Whether two arrays share an item.</summary>
    ItemsOverlap,

    /// <summary>Two arrays joined, which may be JSON.</summary>
    ItemsAppend,

    /// <summary>An array, which may be JSON, less the items that are in another.</summary>
    ItemsRemove,

    /// <summary>A range's lower bound, or null.</summary>
    RangeLower,

    /// <summary>A range's upper bound, or null.</summary>
    RangeUpper,

    /// <summary>Whether a range is empty.</summary>
    RangeIsEmpty,

    /// <summary>Whether a range holds a value or another range.</summary>
    RangeContains,

    /// <summary>Whether two ranges share a value.</summary>
    RangeOverlaps,

    /// <summary>Whether all of a range lies below all of another.</summary>
    RangeIsBefore,

    /// <summary>Whether a range ends no later than another.</summary>
    RangeEndsNoLater,

    /// <summary>Whether a range starts no earlier than another.</summary>
    RangeStartsNoEarlier,

    /// <summary>Whether two ranges meet with no gap and no overlap.</summary>
    RangeIsAdjacent,

    /// <summary>The values that two ranges share.</summary>
    RangeIntersect,

    /// <summary>The values of two ranges.</summary>
    RangeUnion,

    /// <summary>The values of a range that are not in another.</summary>
    RangeExcept,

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
