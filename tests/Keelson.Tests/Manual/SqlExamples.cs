namespace Keelson.Tests.Manual;

public class SqlExamples
{
    [Theory, EveryEngine]
    public async Task Hand_written_SQL(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var (age, title, ids, column) = (18, "Notes", new[] { 1, 2 }, "name");

        #region raw-sql
        List<Author> authors = await db.QueryAsync<Author>($"select name, 0 as posts from users where age > {age}");
        long count = await db.ScalarAsync<long>($"select count(*) from users where id in {ids}");
        int deleted = await db.ExecuteAsync($"delete from posts where title = {title}");
        #endregion

        #region raw-fragments
        Sql filter = age > 0 ? $"where age > {age}" : Sql.Empty;
        List<Row> rows = await db.QueryAsync($"select {Sql.Identifier(column)}, age from users {filter}");
        List<(string, int?)> pairs = await db.QueryAsync($"select name, age from users", row => (row.Get<string>("name"), row.Get<int?>(1)));
        #endregion

        Assert.Equal((new Author("Ada", 0), 2, 1), (Assert.Single(authors), count, deleted));
        Assert.Equal("Ada", Assert.Single(rows)["name"]);
        Assert.Contains(("Grace", null), pairs);
    }

    [Theory, EveryEngine]
    public async Task Transactions(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region transactions
        await db.TransactAsync(async tx =>
        {
            var user = await tx.Users.InsertAsync(new User { Email = "edsger@example.com", Name = "Edsger" });
            await tx.Posts.InsertAsync(new Post { UserId = user.Id, Title = "Go to" });
        });

        await using var manual = await db.BeginAsync(System.Data.IsolationLevel.Serializable);
        await manual.Posts.Where(p => p.Views == 5).DeleteAsync();
        await manual.CommitAsync();     // without this, disposing rolls back
        #endregion

        Assert.Equal(["Compilers", "Engines", "Go to"], await db.Posts.Select(p => p.Title).OrderBy(title => title).ToListAsync());
    }

    [Fact]
    public async Task The_README_s_program()
    {
        #region readme
        await using var db = Database.Open("sqlite::memory:");      // or sqlite:app.db, postgres://...
        await db.Users.CreateTableAsync();

        await db.Users.InsertAsync(new User { Email = "ada@example.com", Name = "Ada", Age = 36 });
        List<string> adults = await db.Users.Where(u => u.Age >= 18).Select(u => u.Name).ToListAsync();
        #endregion

        Assert.Equal(["Ada"], adults);
    }
}
