using Keelson;

internal static class Transacting
{
    public static async Task RunAsync(Database db)
    {
        var grace = new User { Email = "grace@example.com", Name = "Grace", Age = 85 };
        await db.TransactAsync(async tx => { await tx.Users.InsertAsync(grace); });
        await AbandonAsync(db, grace);
        Console.WriteLine($"committed, and not deleted: {(await db.Users.FindAsync(grace.Id))?.Name}");
    }

    private static async Task AbandonAsync(Database db, User user)
    {
        await using var manual = await db.BeginAsync();
        await manual.Users.DeleteAsync(user);
    }
}
