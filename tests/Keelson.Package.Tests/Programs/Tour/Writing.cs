using Keelson;

internal static class Writing
{
    public static async Task RunAsync(Database db)
    {
        User ada = await db.Users.InsertAsync(new User { Email = "ada@example.com", Name = "Ada" });
        List<User> users =
            [.. Enumerable.Range(1, 40).Select(n => new User { Email = $"{n}@example.com", Name = $"A{n:00}", Age = n + 10 })];
        await db.Users.InsertManyAsync(users);
        Console.WriteLine($"keys: {ada.Id}, {users[0].Id} to {users[^1].Id}");

        ada.Age = 36;
        await db.Users.UpdateAsync(ada);
        User? found = await db.Users.FindAsync(ada.Id);
        Console.WriteLine($"found: {found?.Name}, {found?.Age}, posts loaded: {found?.Posts is not null}");

        await db.Users.DeleteAsync(ada);
        Console.WriteLine($"deleted: {await db.Users.FindAsync(ada.Id) is null}");

        await db.Posts.InsertManyAsync([
            new Post { UserId = users[0].Id, Title = "loud", Views = 500, Price = 0.1m },
            new Post { UserId = users[0].Id, Title = "soft", Views = 3, Price = 0.2m },
            new Post { UserId = users[1].Id, Title = "unread", Views = -1, Price = 9m },
        ]);
        await db.Posts.Where(p => p.Views < 10).UpdateAsync(p => [p.Views.Set(p.Views + 1), p.Title.Set("quiet")]);
        await db.Posts.Where(p => p.Views == 0).DeleteAsync();
        Console.WriteLine($"posts: {string.Join(", ", await db.Posts.OrderBy(p => p.Id).Select(p => (p.Title, p.Views)).ToListAsync())}");

        await Refused<UniqueViolationException>(db.Users.InsertAsync(new User { Email = "1@example.com", Name = "Twin" }));
        await Refused<ForeignKeyViolationException>(db.Posts.InsertAsync(new Post { UserId = ada.Id, Title = "orphan" }));
        await Refused<ConcurrencyException>(db.Users.UpdateAsync(ada));
    }

    private static async Task Refused<TException>(Task write)
        where TException : KeelsonException
    {
        try
        {
            await write;
        }
        catch (TException)
        {
            Console.WriteLine($"refused: {typeof(TException).Name}");
        }
    }
}
