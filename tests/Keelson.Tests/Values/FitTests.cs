namespace Keelson.Tests.Values;

public class FitTests
{
    [Theory, EveryEngine]
    public async Task Text_beyond_its_length_is_refused_even_if_the_rest_is_spaces(TestEngine engine)
    {
        var db = await engine.WithAsync(Crate.Of("short"));
        var all = db.Crates.Where(c => c.Id > 0);

        await FailsAsync(
            ErrorCode.ValueDoesNotFit, () => db.Crates.InsertAsync(Crate.Of("x".PadRight(41))), "crates.label", "41", "[MaxLength]");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => all.UpdateAsync(c => [c.Label.Set("x".PadRight(41))]));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => all.UpdateAsync(c => [c.Label.Set(c.Label + "".PadRight(36))]));
        Assert.Equal(["short"], await db.Crates.LabelsAsync());
    }

    [Theory, EveryEngine]
    public async Task A_number_beyond_its_column_is_refused_not_rounded(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        var stored = await db.Samples.InsertAsync(new() { Price = 1.250m, Octet = 200, Whole = int.MaxValue });

        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.InsertAsync(new() { Price = 1.255m }), "samples.price", "[Digits]");
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.UpdateAsync(stored with { Price = 10_000m }));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.UpdateAllAsync(s => [s.Price.Set(s.Price / 2)]));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.UpdateAllAsync(s => [s.Octet.Set(s.Octet + s.Octet)]));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.UpdateAllAsync(s => [s.Whole.Set(s.Whole + 1)]));
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.InsertAsync(new() { Named = (Grade)9 }), "Grade");
        Assert.Equal([stored], await db.Samples.ToListAsync());
    }

    [Theory, EveryEngine]
    public async Task What_an_engine_cannot_store_is_refused_by_name(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");

        await CheckAsync(Capability.NotANumber, new() { Measure = double.NaN });
        await CheckAsync(Capability.NulInText, new() { Text = "a\0b" });
        await FailsAsync(ErrorCode.ValueDoesNotFit, () => db.Samples.InsertAsync(new() { Text = "\ud83d" }), "surrogate");

        async Task CheckAsync(Capability capability, Sample sample)
        {
            if (db.Supports(capability))
            {
                Assert.Equal(await db.Samples.InsertAsync(sample), await db.Samples.FindAsync(sample.Id));
            }
            else
            {
                await FailsAsync(
                    ErrorCode.NotSupported, () => db.Samples.InsertAsync(sample), $"{capability}", engine.Pick("SQLite", "PostgreSQL"));
            }
        }
    }

    [Theory, EveryEngine]
    public async Task A_null_in_a_required_property_names_both_and_the_way_out(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        await db.ExecuteScriptAsync("create table port_names (name text); insert into port_names values (null)");

        var failure = await FailsAsync(ErrorCode.UnreadableValue, () => db.PortNames.ToListAsync());

        Assert.Equal(
            "Cannot read port_names.name into PortName.Name (string): the value is NULL. Declare the property as string?.",
            failure.Message);
    }

    [Theory, EveryEngine]
    public async Task A_stored_value_that_does_not_fit_is_an_error_that_does_not_show_it(TestEngine engine)
    {
        var db = await engine.SyncedAsync("types");
        await db.Samples.InsertAsync(new());

        await CheckAsync($"octet = 256", "Sample.Octet (byte)", "beyond its range");
        await CheckAsync($"octet = 0, named = 'hunter2'", "Sample.Named", "not a valid");
        await CheckAsync($"named = 'Poor', colour = 'hunter2'", "samples.colour");
        await FailsAsync(ErrorCode.UnreadableValue, () => db.ScalarAsync<int>($"select 1.5 as half"), "half", "as int");
        await FailsAsync(ErrorCode.UnreadableValue, () => db.ScalarAsync<Guid>($"select 5"), engine.Pick("INTEGER", "integer"));

        async Task CheckAsync(Sql assignments, params string[] words)
        {
            await db.ExecuteAsync($"update samples set {assignments}");
            Assert.DoesNotContain(
                "hunter2", (await FailsAsync(ErrorCode.UnreadableValue, () => db.Samples.ToListAsync(), words)).ToString());
        }
    }
}
