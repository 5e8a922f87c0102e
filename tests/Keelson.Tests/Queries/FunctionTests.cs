namespace Keelson.Tests.Queries;

public class FunctionTests
{
    private static readonly decimal[] Fees = [2.5m, 3.5m, -2.5m, 0.125m, -0.135m, 0m, 1234.5678m];

    private static readonly DateTime[] Moments =
    [
        new(2032, 2, 29, 23, 59, 59, 999, 999, DateTimeKind.Utc),
        new(2031, 1, 31, 0, 0, 0, DateTimeKind.Utc),
        new(2031, 3, 9, 8, 15, 30, 500, DateTimeKind.Utc),
    ];

    [Theory, EveryEngine]
    public async Task Rounding_agrees_with_Math_in_every_mode(TestEngine engine)
    {
        var check = await WithAsync(engine, Fees.Select(fee => new Sample { Amount = fee, Measure = (double)fee }));

        foreach (var mode in Enum.GetValues<MidpointRounding>())
        {
            await check.AgreesAsync(s => Math.Round(s.Amount, 0, mode), s => Math.Round(s.Amount, 0, mode));
            await check.AgreesAsync(s => Math.Round(s.Amount, 2, mode), s => Math.Round(s.Amount, 2, mode));
            await check.AgreesAsync(s => Math.Round(s.Measure, 0, mode), s => Math.Round(s.Measure, 0, mode));
        }

        await check.AgreesAsync(s => Math.Round(s.Measure, 1), s => Math.Round(s.Measure, 1));
        await check.AgreesAsync(s => Math.Floor(s.Amount) + Math.Ceiling(s.Amount), s => Math.Floor(s.Amount) + Math.Ceiling(s.Amount));
    }

    [Theory, EveryEngine]
    public async Task Math_and_casts_agree_with_CSharp(TestEngine engine)
    {
        var check = await WithAsync(
            engine,
            Fees.Select(fee => new Sample { Amount = fee, Measure = (double)fee, Whole = (int)fee, Text = $"{(int)fee}" }));

        await check.AgreesAsync(s => Math.Abs(s.Amount), s => Math.Abs(s.Amount));
        await check.AgreesAsync(s => Math.Sign(s.Amount) * Math.Abs(s.Whole), s => Math.Sign(s.Amount) * Math.Abs(s.Whole));
        await check.AgreesAsync(s => Math.Max(s.Amount, 1m) - Math.Min(s.Amount, 1m), s => Math.Max(s.Amount, 1m) - Math.Min(s.Amount, 1m));
        await check.AgreesAsync(s => Math.Sqrt(Math.Pow(s.Whole, 2)), s => Math.Sqrt(Math.Pow(s.Whole, 2)));
        await check.AgreesAsync(s => Math.Round(Math.Log(Math.Exp(s.Whole % 5)) + Math.Log10(s.Id * 0 + 100), 6), s => (s.Whole % 5) + 2.0);
        await check.AgreesAsync(s => s.Amount.Cast<int>() + s.Measure.Cast<long>(), s => (int)s.Amount + (long)s.Measure);
        await check.AgreesAsync(s => s.Measure.Cast<decimal>(), s => (decimal)s.Measure);
        await check.AgreesAsync(s => s.Text.Cast<int>() + s.Named.Cast<int>(), s => s.Whole + (int)s.Named);
        await check.AgreesAsync(s => "#" + s.Whole.Cast<string>(), s => "#" + s.Text);
    }

    [Theory, EveryEngine]
    public async Task What_has_no_answer_is_an_error_and_not_zero_or_null(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertAsync(new() { Text = "12 monkeys", Whole = -1, Big = long.MaxValue });

        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.CountAsync(s => s.Text.Cast<int>() > 0));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.CountAsync(s => s.Big.Cast<int>() > 0));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.CountAsync(s => Math.Sqrt(s.Whole) > 0));
        await FailsAsync(ErrorCode.NotSupported, () => db.Samples.CountAsync(s => s.Amount.Cast<string>() == "1"), "decimal to string");
        await FailsAsync(ErrorCode.NotSupported, () => db.Samples.CountAsync(s => s.Seconds.Year > 0), "UnixSeconds");
    }

    [Theory, EveryEngine]
    public async Task Parts_of_text_agree_with_those_of_string(TestEngine engine)
    {
        var check = await WithAsync(engine, new[] { " Ærø island ", "a-b-c", "   " }.Select(text => new Sample { Text = text }));

        await check.AgreesAsync(s => s.Text.Substring(1, 2) + s.Text.Substring(3), s => s.Text[1..]);
        await check.AgreesAsync(s => s.Text.Substring(s.Text.IndexOf("-") + 1), s => s.Text[(s.Text.IndexOf('-') + 1)..]);
        await check.AgreesAsync(
            s => s.Text.Replace("-", "+").TrimStart() + s.Text.TrimEnd(), s => s.Text.Replace("-", "+").TrimStart() + s.Text.TrimEnd());
        await check.AgreesAsync(s => string.IsNullOrWhiteSpace(s.Text), s => string.IsNullOrWhiteSpace(s.Text));
        await check.AgreesAsync(s => string.IsNullOrEmpty(s.Text.Substring(4)), s => s.Text.Length <= 4);
    }

    [Theory, EveryEngine]
    public async Task Dates_agree_with_those_of_dotnet(TestEngine engine)
    {
        var check = await WithAsync(
            engine,
            Moments.Select(at => new Sample { Moment = at, Instant = at, Wall = at, Day = DateOnly.FromDateTime(at), Whole = 3 }));

        await check.AgreesAsync(
            s => (s.Moment.Year * 10_000) + (s.Instant.Month * 100) + s.Day.Day,
            s => (s.Moment.Year * 10_000) + (s.Moment.Month * 100) + s.Day.Day);
        await check.AgreesAsync(
            s => (s.Wall.Hour * 10_000) + (s.Moment.Minute * 100) + s.Moment.Second,
            s => (s.Wall.Hour * 10_000) + (s.Moment.Minute * 100) + s.Moment.Second);
        await check.AgreesAsync(s => s.Moment.DayOfWeek, s => s.Moment.DayOfWeek);
        await check.AgreesAsync(s => s.Day.DayOfYear, s => s.Day.DayOfYear);
        await check.AgreesAsync(s => s.Moment.AddMonths(1).AddYears(1), s => s.Moment.AddMonths(1).AddYears(1));
        await check.AgreesAsync(s => s.Instant.AddDays(-1.5).AddMinutes(s.Whole), s => s.Instant.AddDays(-1.5).AddMinutes(s.Whole));
        await check.AgreesAsync(s => s.Day.AddDays(s.Whole).AddMonths(-2), s => s.Day.AddDays(s.Whole).AddMonths(-2));
        await check.AgreesAsync(s => s.Wall + TimeSpan.FromHours(30) - TimeSpan.FromSeconds(1), s => s.Wall.AddHours(30).AddSeconds(-1));
        await check.AgreesAsync(s => s.Moment - s.Moment.Date, s => s.Moment.TimeOfDay);
        await check.AgreesAsync(s => (s.Moment.Date - Moments[1]).TotalDays, s => (s.Moment.Date - Moments[1]).TotalDays);
        await check.AgreesAsync(s => DateOnly.FromDateTime(s.Moment.StartOf(TimeUnit.Month)), s => s.Day.AddDays(1 - s.Day.Day));
        await check.AgreesAsync(s => s.Day.StartOf(TimeUnit.Week), s => s.Day.AddDays(-(((int)s.Day.DayOfWeek + 6) % 7)));
        await check.AgreesAsync(s => s.Moment.Date == Moments[1], s => s.Moment.Date == Moments[1]);
    }

    [Theory, EveryEngine]
    public async Task A_case_stores_its_constants_as_its_columns_are_stored(TestEngine engine)
    {
        var check = await WithAsync(
            engine, [new() { Whole = 1, Named = Grade.Fair }, new() { Whole = 2 }, new() { Whole = 3, MaybeNamed = Grade.Best }]);

        await check.AgreesAsync(
            s => Sql.Case(s.Whole == 1, s.Named).When(s.MaybeNamed.HasValue, s.MaybeNamed.Value).Else(Grade.Poor),
            s => s.Whole == 1 ? s.Named : s.MaybeNamed ?? Grade.Poor);
        await check.AgreesAsync(s => Sql.Case(s.Whole > 1, "many").Else("one"), s => s.Whole > 1 ? "many" : "one");
    }

    [Theory, EveryEngine]
    public async Task Hand_written_SQL_is_an_expression_or_a_source(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("a", 4), Crate.Of("b", 9), Crate.Of("c"));
        var least = 5;

        await db.AgreesAsync(c => Sql.Expression<bool>($"{c.Bay} > {least} -- unknown for null"), c => c.Bay > least);
        Assert.Equal(
            [null, 9, null], await db.Crates.OrderBy(c => c.Id).Select(c => Sql.Expression<int?>($"nullif({c.Bay}, {4})")).ToListAsync());
        Assert.Equal(["b"], await db.Crates.FromSql($"select * from crates where bay > {1}").Where(c => c.Bay > least).LabelsAsync());
    }

    private static async Task<Check> WithAsync(TestEngine engine, IEnumerable<Sample> samples)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertManyAsync(samples);
        return new(db, await db.Samples.OrderBy(s => s.Id).ToListAsync());
    }

    private sealed record Check(Database Db, List<Sample> Samples)
    {
        public async Task AgreesAsync<T>(Func<SampleColumns, Expr<T>> query, Func<Sample, T> list) =>
            Assert.Equal(Samples.Select(list), await Db.Samples.OrderBy(s => s.Id).Select(query).ToListAsync());
    }
}
