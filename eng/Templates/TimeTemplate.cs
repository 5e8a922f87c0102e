using static Keelson.Templates.Repetition;

namespace Keelson.Templates;

/// <summary>The members that DateTime, DateTimeOffset and DateOnly share, though no interface says so.</summary>
internal static class TimeTemplate
{
    private static readonly string[] Clock = ["Hour", "Minute", "Second"];

    public static string Extensions() => $$"""
        namespace Keelson;

        /// <summary>The members of dates, times and durations that a query can use. An instant is taken in UTC; a nullable one has them on its <c>Value</c>.</summary>
        public static class TimeExpressions
        {
        {{Block("DateTime", hasClock: true)}}

        {{Block("DateTimeOffset", hasClock: true)}}

        {{Block("DateOnly", hasClock: false)}}

            extension(DateOnly)
            {
                /// <summary>The date of a time.</summary>
                public static Expr<DateOnly> FromDateTime(Expr<DateTime> time) => Times.Date(time);
            }

            extension(Expr<TimeSpan> span)
            {
        {{Members(Clock.Prepend("Day").Select(unit => Member($"The duration in {Lower(unit)}s", $"Expr<double> Total{unit}s", $"Times.Total(span, (double)TimeSpan.TicksPer{unit} / TimeSpan.TicksPerSecond)")))}}
            }
        }
        """;

    private static string Block(string type, bool hasClock) => $$"""
            extension(Expr<{{type}}> time)
            {
        {{Members([.. Calendar(type), .. hasClock ? OfClock(type) : []])}}
            }
        """;

    private static string[] Calendar(string type) =>
    [
        Part("Year", "The year"),
        Part("Month", "The month, from 1"),
        Part("Day", "The day of the month, from 1"),
        Part("DayOfYear", "The day of the year, from 1"),
        Member("The day of the week", "Expr<DayOfWeek> DayOfWeek", "new(Times.Part(time, TimePart.DayOfWeek).Node, DefaultCodec<DayOfWeek>.Value)"),
        Member("The start of the year, month or other span that it is in", $"Expr<{type}> StartOf(TimeUnit unit)", "Times.StartOf(time, unit)"),
        Member("So many years later; 29 February may become 28", $"Expr<{type}> AddYears(Expr<int> years)", "Times.AddMonths(time, years * 12)"),
        Member("So many months later, on that month's last day if it is shorter", $"Expr<{type}> AddMonths(Expr<int> months)", "Times.AddMonths(time, months)"),
        Add(type, "Day", "IExpr<int>", "count.Expr"),
        Add(type, "Day", type == "DateOnly" ? "int" : "double", "Sql.Value(count)"),
    ];

    private static string[] OfClock(string type) =>
    [
        .. Clock.Select(unit => Part(unit, $"The {Lower(unit)}")),
        Member("The start of its day", $"Expr<{type}> Date", "Times.StartOf(time, TimeUnit.Day)"),
        .. Clock.SelectMany(unit => new[] { Add(type, unit, "IExpr<int>", "count.Expr"), Add(type, unit, "double", "Sql.Value(count)") }),
        Member("A duration later", $"static Expr<{type}> operator +(Expr<{type}> left, Expr<TimeSpan> right)", "Times.Add(left, right)"),
        Member("A duration earlier", $"static Expr<{type}> operator -(Expr<{type}> left, Expr<TimeSpan> right)", "Times.Subtract(left, right)"),
        Member("The duration between two times", $"static Expr<TimeSpan> operator -(Expr<{type}> left, Expr<{type}> right)", "Times.Between(left, right)"),
    ];

    private static string Part(string name, string meaning) => Member(meaning, $"Expr<int> {name}", $"Times.Part(time, TimePart.{name})");

    private static string Add(string type, string unit, string count, string expr) =>
        Member($"So many {Lower(unit)}s later", $"Expr<{type}> Add{unit}s({count} count)", $"Times.Add(time, Times.Span({expr}, TimeSpan.TicksPer{unit}))");

    private static string Lower(string unit) => unit.ToLowerInvariant();

    private static string Member(string meaning, string declaration, string body) => $"""
                /// <summary>{meaning}.</summary>
                public {declaration} => {body};
        """;
}
