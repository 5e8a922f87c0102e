using Keelson.Infrastructure;

namespace Keelson.Schema.Tests;

public class CompoundColumnTests
{
    private static readonly Def Plain = new("things", Col.Id, new("name"));

    [Theory, EveryEngine]
    public async Task JSON_arrays_and_ranges_are_added_to_a_table_with_rows_and_settle(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        var wide = Enum.GetValues<StoreType>()
            .Where(kind => kind.IsArray() || (kind.IsRange() && db.Supports(Capability.Ranges)))
            .Select(kind => new Col($"of_{(int)kind}", kind, Nullable: false))
            .Select(column => column.Type.IsArray() ? column with { Default = "[]" } : column with { DefaultSql = "'empty'" })
            .Aggregate(Plain, (table, column) => table.With(column))
            .With(new("json", StoreType.Json, Nullable: false) { Default = """{"b":"it's","a":[1.0]}""" })
            .With(new("days", StoreType.DateOnlyArray) { Default = """["2030-01-31"]""" });
        await project.Write("plain", Plain).UpAsync(db);
        await db.ExecuteAsync($"insert into things (name) values ('old')");

        var widen = project.Write("widen", wide);
        await widen.UpAsync(db);

        Assert.Empty(await db.DriftAsync(wide));
        Assert.Empty(project.Unwritten(wide));
        Assert.Equal("it's", await db.ScalarAsync<string>($"select json ->> 'b' from things"));
        await widen.DownAsync(db);
        Assert.Empty(await db.DriftAsync(Plain));
    }

    [Fact]
    public void A_migration_with_a_range_is_not_written_for_SQLite()
    {
        var project = new Project(SqliteEngine.Instance);

        var refusal = Assert.Throws<KeelsonException>(() => project.Write("ranged", Plain.With(new("seats", StoreType.Int32Range))));

        Assert.Contains("SQLite does not support Ranges. Store the bounds of seats", refusal.Message, StringComparison.Ordinal);
        Assert.Empty(project.Files);
    }
}
