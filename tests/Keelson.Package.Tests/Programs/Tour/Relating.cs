using Keelson;

internal static class Relating
{
    public static async Task RunAsync(Database db)
    {
        var ada = new User { Email = "ada@example.com", Name = "Ada" };
        List<User> users = [.. Enumerable.Range(1, 50).Select(n => new User { Email = $"b{n}@example.com", Name = $"B{n}" })];
        await db.Users.BulkLoadAsync(users);
        await db.Users.UpsertAsync(ada, on: u => u.Email);
        await db.Users.UpsertManyAsync(users, on: u => u.Email);
        await db.Posts.InsertManyAsync([new() { UserId = ada.Id, Title = "one", Views = 200 }, new() { UserId = ada.Id, Title = "two" }]);
        Console.WriteLine($"loaded and upserted: {await db.Users.CountAsync()}");

        List<User> page = await db.Users
            .Where(u => u.Posts.Any(p => p.Views > 100))
            .Include(u => u.Posts)
            .OrderBy(u => u.Name).ThenByDescending(u => u.Id)
            .Take(10)
            .ToListAsync();
        Console.WriteLine($"included: {string.Join(", ", page.Select(u => (u.Name, u.Posts?.Count)))}");

        List<(string, string)> titles = await db.Posts.Select(p => (p.Title, p.User.Name)).ToListAsync();
        Console.WriteLine($"related: {string.Join(", ", titles.Order())}, {await db.Posts.CountAsync(p => p.User != null)}");

        List<(string, int?)> views = await db.Users
            .LeftJoin(db.Posts, (u, p) => p.UserId == u.Id)
            .Select((u, p) => (u.Name, p.Views))
            .ToListAsync();
        Console.WriteLine($"joined: {views.Count}, {views.Count(row => row.Item2 is null)} with no post");

        List<Author> authors = await db.Posts
            .Join(db.Users, (p, u) => p.UserId == u.Id)
            .GroupBy((p, u) => u.Name)
            .Having(g => g.Count() > 1)
            .OrderByDescending(g => g.Sum((p, u) => p.Views))
            .Select(g => Author.Of(g.Key, g.Count()))
            .ToListAsync();
        Console.WriteLine($"grouped: {string.Join(", ", authors)}");
    }
}
