using Keelson.Infrastructure;
using static Keelson.Schema.Tests.Warehouse;

namespace Keelson.Schema.Tests;

public class SearchIndexTests
{
    [Theory, EveryEngine]
    public async Task A_search_index_lives_through_renames_and_rebuilds_and_back(TestEngine engine)
    {
        var db = await engine.OpenAsync();
        var project = new Project(db.GetEngine());
        await project.Write("first", Pallets).UpAsync(db);
        await db.ExecuteAsync($"insert into pallets (label) values ('oak planks')");
        var rebuilt = Pallets.With(Weight with { Default = "7" });
        var captioned = rebuilt.With(Label with { Name = "caption", RenamedFrom = "label" });
        Def[] forms =
        [
            Searched(Pallets, "label"),
            Searched(rebuilt, "label"),
            Searched(captioned, "caption"),
            Searched(captioned.With(new("note")), "caption", "note") with { Name = "skids", RenamedFrom = "pallets" },
        ];

        Stack<Written> applied = [];
        foreach (var (step, form) in forms.Index())
        {
            applied.Push(project.Write($"step{step}", form));
            await applied.Peek().UpAsync(db);
            await db.ExecuteAsync($"insert into {Sql.Identifier(form.Name)} ({Sql.Identifier(form.Columns[1].Name)}) values ('plank')");

            Assert.Empty(await db.DriftAsync(form));
            Assert.Empty(project.Unwritten(form));
            if (engine == TestEngine.Sqlite)
            {
                var index = Sql.Identifier($"keelson_search_{form.Name}");
                Assert.Equal(step + 2, await db.ScalarAsync<int>($"select count(*) from {index} where {index} match 'planks'"));
            }
        }

        foreach (var migration in applied)
        {
            await migration.DownAsync(db);
        }

        Assert.Empty(await db.DriftAsync(Pallets));
        Assert.Equal("5", await db.ShowAsync("select count(*) from pallets"));
    }

    private static Def Searched(Def table, params string[] columns) =>
        table with { Indexes = [new([.. columns.Select(name => new IndexColumn(name, Form: IndexForm.SearchHigh))]) { Search = "english" }] };
}
