using System.Text.Json.Serialization;
using Keelson;

[Entity("memos")]
internal sealed partial class Memo
{
    public Guid Id { get; set; }
    [Searchable] public required string Text { get; set; }
    [Json<MemoJson>] public required Layout Layout { get; set; }
    public List<string> Tags { get; set; } = [];
}

internal sealed record Layout(int Columns);

[JsonSerializable(typeof(Layout))]
internal sealed partial class MemoJson : JsonSerializerContext;

internal static class Documents
{
    public static async Task RunAsync(Database db)
    {
        await db.Memos.InsertAsync(new() { Text = "Ships & engines", Layout = new(2), Tags = ["sea"] });
        var search = SearchQuery.Plain("engine");
        var (found, _) = await db.Memos
            .Where(m => m.Layout.Columns > 1 && m.Tags.Contains("sea"))
            .Search(search)
            .Select(m => (m.Highlight(m.Text, search), m.Layout))
            .ToSliceAsync(1);
        Console.WriteLine($"searched: {found[0]}");
    }
}
