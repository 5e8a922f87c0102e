using System.Globalization;

namespace Keelson.Tests.Requests;

public class TextValueTests
{
    private static readonly DateTime Moment = new(2030, 1, 31, 8, 15, 0, DateTimeKind.Utc);

    [Theory, EveryEngine]
    public async Task Text_is_read_as_the_type_of_its_column_in_any_culture(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertAsync(new Sample());
        await db.Samples.InsertAsync(new Sample
        {
            Tiny = -5,
            Huge = ulong.MaxValue,
            Ratio = 0.1f,
            Measure = 1.5,
            Amount = 1234.5m,
            Letter = 'z',
            Token = new("0a1b2c3d-0000-7000-8000-000000000001"),
            Moment = Moment,
            Instant = Moment,
            Wall = Moment,
            Seconds = Moment,
            Milliseconds = Moment,
            Day = new(2030, 1, 31),
            Clock = new(8, 15),
            Span = new(1, 8, 15, 0),
            Number = Grade.Best,
            Named = Grade.Best,
            MaybeNamed = Grade.Fair,
            Handling = Handling.Cold | Handling.Fragile,
            Colour = new(255, 0, 10),
        });
        string[] conditions =
        [
            "tiny:eq:-5", "huge:eq:18446744073709551615", "ratio:eq:0.1", "measure:eq:1.5", "amount:eq:1234.5", "letter:eq:z",
            "token:eq:0a1b2c3d-0000-7000-8000-000000000001", "moment:eq:2030-01-31T08:15", "instant:eq:2030-01-31T09:15:00+01:00",
            "wall:eq:2030-01-31 08:15:00", "seconds:gt:2030-01-31", "milliseconds:eq:2030-01-31T08:15:00Z", "day:eq:2030-01-31",
            "clock:eq:08:15", "span:eq:1.08:15:00", "number:eq:best", "number:eq:3", "named:gt:Fair", "maybeNamed:in:Fair,Best",
            "handling:eq:Cold,Fragile", "colour:eq:ff000a",
        ];

        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = culture;
        foreach (var condition in conditions)
        {
            var found = await db.Samples.FilterBy([condition]).Select(s => s.Id).ToListAsync();
            Assert.Equal((condition, "2"), (condition, string.Join(',', found)));
        }
    }

    [Theory, EveryEngine]
    public async Task Text_that_is_no_such_value_is_refused_with_what_is_expected_and_is_not_repeated(TestEngine engine)
    {
        var db = await engine.OpenAsync("types");
        (string Condition, string Expected)[] cases =
        [
            ("octet:eq:256", "a whole number from 0 to 255"), ("whole:eq:1.5", "a whole number"), ("whole:eq:", "a whole number"),
            ("whole:in:1,,2", "values between commas, each a whole number"), ("huge:eq:-1", "a whole number"),
            ("amount:eq:1,5", "a number such as 12.5"), ("measure:eq:NaN", "a number"), ("ratio:eq:1e300", "a number"),
            ("flag:eq:yes", "true or false"), ("colour:null:maybe", "true or false"), ("letter:eq:ab", "one character"),
            ("token:eq:7", "a UUID"), ("moment:eq:01/02/2030", "a time such as"), ("seconds:eq:5", "a time such as"),
            ("day:eq:2030-02-30", "a date"), ("clock:eq:25:00", "a time of day"), ("span:eq:5", "a duration"),
            ("number:eq:9", "one of: Poor, Fair, Best"), ("named:eq:Poor,Fair", "one of"), ("handling:eq:8", "one of"),
            ("text:eq:a\0", "valid text"), ("text:contains:\ud800", "valid text"), ("colour:eq:red", "valid text"),
        ];

        Assert.All(cases, one => Assert.StartsWith(
            $"Cannot filter {one.Condition.Split(':')[0]} by that value. Give {one.Expected}",
            Yard.Refusal(() => db.Samples.FilterBy([one.Condition]))));
    }

    [Theory, EveryEngine]
    public async Task Bytes_and_columns_of_a_declared_SQL_type_are_named_only_when_they_are_listed(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertAsync(new Sample { Bytes = [1, 255] });

        Assert.StartsWith("Cannot sort by 'bytes'", Yard.Refusal(() => db.Samples.SortBy("bytes")));
        Assert.StartsWith("Cannot filter by 'document'", Yard.Refusal(() => db.Samples.FilterBy("document", "eq", "{")));
        Assert.Equal(1, await db.Samples.FilterBy("bytes", "eq", "01ff", s => [s.Bytes]).CountAsync());
    }
}
