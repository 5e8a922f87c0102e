using Keelson;

internal static class Querying
{
    public static async Task RunAsync(Database db)
    {
        long[] ids = [10, 11];
        List<User> page = await db.Users
            .Where(u => u.Active && (u.Age >= 18 || u.Age == null) && u.Name.StartsWith("A") && !u.Id.In(ids))
            .OrderBy(u => u.Name).ThenByDescending(u => u.Id)
            .Skip(20).Take(10)
            .ToListAsync();
        Console.WriteLine($"page: {page.Count}, {page[0].Name} to {page[^1].Name}");

        List<(string, string)> names = await db.Users.OrderBy(u => u.Id).Take(1).Select(u => (u.Name, u.Email)).ToListAsync();
        List<Author> authors = await db.Posts.OrderBy(p => p.Id).Select(p => Author.Of(p.Title, p.Views)).ToListAsync();
        Console.WriteLine($"selected: {names[0]}, {authors[0]}");

        Query<User, UserColumns> oldest = OlderThan(db.Users.AsQuery(), 49);
        Console.WriteLine($"first: {(await oldest.FirstAsync()).Name}, {(await oldest.FirstOrDefaultAsync())?.Name}");
        Console.WriteLine($"single: {(await oldest.SingleAsync()).Name}, {await OlderThan(oldest, 50).SingleOrDefaultAsync() is null}");
        Console.WriteLine($"counted: {await oldest.AnyAsync()}, {await db.Users.CountAsync(CancellationToken.None)}");
        Console.WriteLine($"summed: {await db.Posts.SumAsync(p => p.Price):0.0########}, {await db.Users.AverageAsync(u => u.Age)}");
        Console.WriteLine($"range: {await db.Users.MinAsync(u => u.Age)} to {await db.Users.MaxAsync(u => u.Age)}");
        Console.WriteLine($"sql: {oldest.ToSql().Split(' ')[0]}");
        await foreach (var user in oldest.AsAsyncEnumerable())
        {
            Console.WriteLine($"streamed: {user.Name}");
        }
    }

    private static Query<User, UserColumns> OlderThan(Query<User, UserColumns> users, int age) => users.Where(u => u.Age > age);
}
