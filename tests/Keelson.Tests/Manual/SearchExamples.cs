namespace Keelson.Tests.Manual;

#region search-model
[Entity("recipes"), Model("kitchen")]
public partial class Recipe
{
    public long Id { get; set; }
    [Searchable(SearchWeight.Highest)] public required string Title { get; set; }
    [Searchable] public required string Method { get; set; }
}
#endregion

public class SearchExamples
{
    [Theory, EveryEngine]
    public async Task Searching(TestEngine engine)
    {
        var db = await engine.SyncedAsync("kitchen");
        await db.Recipes.InsertAsync(new() { Title = "Baked apples", Method = "Bake them whole" });
        var typed = "baking";

        #region search
        var search = SearchQuery.Plain(typed);
        var titles = db.Recipes.Where(r => r.Matches(search)).Select(r => r.Title);

        List<(string, string)> best = await db.Recipes
            .Search(search)     // matches, best first
            .Select(r => (r.Highlight(r.Title, search), r.Snippet(r.Method, search)))
            .Take(10)
            .ToListAsync();
        #endregion

        Assert.Equal([("<mark>Baked</mark> apples", "<mark>Bake</mark> them whole")], best);
        engine.Shows("search", titles.ToSql());
    }
}
