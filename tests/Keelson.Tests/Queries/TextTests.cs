using static System.StringComparison;

namespace Keelson.Tests.Queries;

public class TextTests
{
    private static readonly string[] Labels =
        ["k_9", "kx9", "K_9", "100%", "a\\b", "a*[b]?", "k_9 ", "",
            "Ærø", "æRØ", "οδος", "ΟΔΟΣ", "straße", "STRASSE", "\u2003x\t"];

    private static IEnumerable<Crate> Crates => Labels.Select((label, i) => Crate.Of(label, owner: i % 3 == 0 ? null : label));

    [Theory, EveryEngine]
    public async Task Tests_take_their_argument_literally(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        foreach (var text in (string[])["k_", "_", "%", "\\", "*", "[b]?", "", "9", "9 ", "k_9 and more", "ø"])
        {
            await db.AgreesAsync(c => c.Label.Contains(text), c => c.Label.Contains(text, Ordinal));
            await db.AgreesAsync(c => c.Label.StartsWith(text), c => c.Label.StartsWith(text, Ordinal));
            await db.AgreesAsync(c => c.Owner.EndsWith(text), c => c.Owner?.EndsWith(text, Ordinal) ?? false);
        }

        await db.AgreesAsync(c => c.Label == "k_9", c => c.Label == "k_9");
        await db.AgreesAsync(c => c.Label.StartsWith(c.Owner), c => c.Owner is not null);
    }

    [Theory, EveryEngine]
    public async Task Case_is_ignored_by_name_and_beyond_ASCII(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        foreach (var text in (string[])["K_9", "ærø", "οδοσ", "strasse"])
        {
            await db.AgreesAsync(c => c.Label.Equals(text, OrdinalIgnoreCase), c => c.Label.Equals(text, OrdinalIgnoreCase));
            await db.AgreesAsync(c => c.Owner.Contains(text, OrdinalIgnoreCase), c => c.Owner?.Contains(text, OrdinalIgnoreCase) ?? false);
        }
    }

    [Theory, EveryEngine]
    public async Task Like_has_two_wildcards_and_an_escape(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates);

        Assert.Equal(["k_9", "kx9"], await db.Crates.Where(c => c.Label.Like("k_9")).LabelsAsync());
        Assert.Equal(["k_9", "K_9", "k_9 "], await db.Crates.Where(c => c.Label.Like(@"k\_%", OrdinalIgnoreCase)).LabelsAsync());
        Assert.Equal(["a*[b]?"], await db.Crates.Where(c => c.Label.Like("a*[_]?")).LabelsAsync());
        Assert.Equal([@"a\b"], await db.Crates.Where(c => c.Label.Like(@"%\\%")).LabelsAsync());
        Assert.Throws<ArgumentException>(() => db.Crates.Where(c => c.Label.Like(@"a\")));
    }

    [Theory, EveryEngine]
    public async Task Functions_agree_with_those_of_string(TestEngine engine)
    {
        var db = await engine.WithAsync(Crates.Where(c => c.Label is not ("straße" or "ΟΔΟΣ")));
        var all = await db.Crates.OrderBy(c => c.Id).ToListAsync();

        Assert.Equal(
            all.Select(c =>
                (c.Label.ToUpperInvariant(), c.Owner?.ToLowerInvariant(), c.Label.Trim(), c.Label.Length,
                    c.Label + "/" + c.Owner, c.Owner ?? "-")),
            await db.Crates.OrderBy(c => c.Id)
                .Select(c =>
                    (c.Label.ToUpper(), c.Owner.ToLower(), c.Label.Trim(), c.Label.Length, c.Label + "/" + c.Owner, c.Owner.Coalesce("-")))
                .ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task Text_that_looks_like_SQL_stays_text(TestEngine engine)
    {
        const string Label = "'); drop table crates; -- \"?1\" $1";
        var db = await engine.WithAsync(Crate.Of(Label), Crate.Of("other"));

        Assert.Equal([Label], await db.Crates.Where(c => c.Label == Label && c.Label.In(Label, "x")).LabelsAsync());
    }
}
