using Keelson;

internal static class RawSql
{
    public static async Task RunAsync(Database db)
    {
        var (age, title) = (80, "quiet");
        List<Author> rows = await db.QueryAsync<Author>($"select name, 0 as posts from users where age > {age}");
        long count = await db.ScalarAsync<long>($"select count(*) from users");
        await db.ExecuteAsync($"delete from posts where title = {title}");
        Console.WriteLine($"raw: {string.Join(", ", rows)}, {count} users, {await db.Posts.CountAsync()} post");
    }
}
