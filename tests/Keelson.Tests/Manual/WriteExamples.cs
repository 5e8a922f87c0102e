using System.ComponentModel.DataAnnotations;
using Keelson.Tests.Writing;

namespace Keelson.Tests.Manual;

#region checked-model
[Entity("drafts"), Model("drafts")]
public partial class Draft
{
    public long Id { get; set; }
    public required string Text { get; set; }
    [ConcurrencyCheck] public int Revision { get; set; }
}
#endregion

public class WriteExamples
{
    [Theory, EveryEngine]
    public async Task One_entity(TestEngine engine)
    {
        var db = await engine.SyncedAsync("blog");
        using var sent = new SentSql();

        #region one-entity
        User ada = await db.Users.InsertAsync(new User { Email = "ada@example.com", Name = "Ada" });
        User? found = await db.Users.FindAsync(ada.Id);

        ada.Age = 36;
        await db.Users.UpdateAsync(ada);
        await db.Users.SaveAsync(ada);
        bool deleted = await db.Users.DeleteAsync(ada);
        #endregion

        engine.Shows("one-entity", string.Join(";\n", sent.Trips.Distinct()));
        Assert.Equal(("Ada", true), (found?.Name, deleted));
    }

    [Theory, EveryEngine]
    public async Task Many_entities(TestEngine engine)
    {
        var db = await engine.SyncedAsync("blog");
        var users = People(3);
        using var sent = new SentSql();

        #region many-entities
        await db.Users.InsertManyAsync(users);

        users.ForEach(user => user.Active = false);
        await db.Users.UpdateManyAsync(users);

        int deleted = await db.Users.DeleteManyAsync(users);   // or their keys
        #endregion

        engine.Shows("many-entities", string.Join(";\n", sent.Trips));
        Assert.Equal(3, deleted);
    }

    [Theory, EveryEngine]
    public async Task Upserts(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var (ada, users) = (new User { Email = "ada@example.com", Name = "Ada L." }, People(2));
        using var sent = new SentSql();

        #region upsert
        await db.Users.UpsertAsync(ada, on: u => u.Email);
        #endregion
        engine.Shows("upsert", sent.Latest);

        #region upsert-columns
        await db.Users.UpsertManyAsync(users, on: u => u.Email, update: u => [u.Name, u.Age]);
        #endregion
        engine.Shows("upsert-columns", sent.Latest);

        Assert.Equal((1, 5), (ada.Id, await db.Users.CountAsync()));
    }

    [Theory, EveryEngine]
    public async Task An_upsert_with_expressions(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        var post = new Post { Id = 2, UserId = 1, Title = "Notes", Views = 3 };
        using var sent = new SentSql();

        #region upsert-expressions
        await db.Posts.UpsertAsync(
            post,
            on: p => p.Id,
            update: (existing, proposed) => [existing.Views.Set(existing.Views + proposed.Views)]);
        #endregion

        engine.Shows("upsert-expressions", sent.Latest);
        Assert.Equal(8, post.Views);
    }

    [Theory, EveryEngine]
    public async Task Inserts_of_what_is_absent(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        using var sent = new SentSql();

        #region if-absent
        bool inserted = await db.Users.InsertIfAbsentAsync(new User { Email = "ada@example.com", Name = "Ada" }, on: u => u.Email);
        User grace = await db.Users.GetOrCreateAsync(new User { Email = "grace@example.com", Name = "Grace" }, on: u => u.Email);
        #endregion

        engine.Shows("if-absent", string.Join(";\n", sent.Trips));
        Assert.Equal((false, 2), (inserted, grace.Id));
    }

    [Theory, EveryEngine]
    public async Task A_bulk_load(TestEngine engine)
    {
        var db = await engine.SyncedAsync("blog");
        var (users, progress) = (People(100).ToAsyncEnumerable(), new Progress<long>());
        using var sent = new SentSql();

        #region bulk-load
        long loaded = await db.Users.BulkLoadAsync(users, progress);   // an IEnumerable or an IAsyncEnumerable
        #endregion

        engine.Shows("bulk-load", sent.Latest);
        Assert.Equal(100, loaded);
    }

    [Theory, EveryEngine]
    public async Task Set_based_writes(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        using var sent = new SentSql();

        #region set-update
        int updated = await db.Posts.Where(p => p.Views < 10).UpdateAsync(p => [p.Views.Set(p.Views + 1), p.Title.Set("quiet")]);
        #endregion
        engine.Shows("set-update", sent.Latest);

        #region join-update
        await db.Posts
            .Join(db.Users, (p, u) => p.UserId == u.Id)
            .Where((p, u) => u.Active)
            .UpdateAsync((p, u) => [p.Title.Set(u.Name)]);
        #endregion
        engine.Shows("join-update", sent.Latest);

        #region delete-returning
        List<Post> dropped = await db.Posts.OrderBy(p => p.Views).Take(2).DeleteReturningAsync();
        #endregion
        engine.Shows("delete-returning", sent.Latest);

        Assert.Equal(1, updated);
        Assert.Equal(["Ada", "Grace"], dropped.Select(p => p.Title).Order());
    }

    [Theory, EveryEngine]
    public async Task Inserts_from_assignments(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        using var sent = new SentSql();

        #region insert-assigned
        User twin = await db.Users.InsertAsync(u =>
        [
            u.Email.Set("twin@example.com"),
            u.Name.Set("Twin"),
            u.Active.Set(true),
            u.Age.Set(db.Users.Where(other => other.Name == "Ada").Select(other => other.Age).FirstOrDefault()),
        ]);
        #endregion
        engine.Shows("insert-assigned", sent.Latest);

        #region insert-from
        int added = await db.Posts.InsertFromAsync(
            db.Users.Where(u => u.Active),
            (p, u) => [p.UserId.Set(u.Id), p.Title.Set(u.Name), p.Views.Set(0), p.Price.Set(0)]);
        #endregion
        engine.Shows("insert-from", sent.Latest);

        Assert.Equal((36, 3), (twin.Age, added));
    }

    [Theory, EveryEngine]
    public async Task A_concurrency_check(TestEngine engine)
    {
        var db = await engine.SyncedAsync("drafts");
        var draft = await db.Drafts.InsertAsync(new() { Text = "first" });
        await db.Drafts.UpdateAllAsync(d => [d.Revision.Set(d.Revision + 1)]);
        using var sent = new SentSql();

        #region concurrency-check
        await Assert.ThrowsAsync<ConcurrencyException>(() => db.Drafts.UpdateAsync(draft));   // the row's Revision has moved on
        #endregion

        engine.Shows("concurrency-check", sent.Latest);
    }

    [Theory, EveryEngine]
    public async Task Another_table(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        await db.ExecuteAsync($"create table posts_2031 as select * from posts");
        using var sent = new SentSql();

        #region in-table
        int deleted = await db.Posts.InTable("posts_2031").Where(p => p.Views < 10).DeleteAsync();
        #endregion

        engine.Shows("in-table", sent.Latest);
        Assert.Equal((1, 3), (deleted, await db.Posts.CountAsync()));
    }

    [Theory, EveryEngine]
    public async Task A_portable_failure(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        string? problem = null;

        #region unique-violation
        try
        {
            await db.Users.InsertAsync(new User { Email = "ada@example.com", Name = "Ada" });
        }
        catch (UniqueViolationException e)
        {
            problem = $"{e.Table} has that already";
        }
        #endregion

        Assert.Equal("users has that already", problem);
    }

    [Theory, EveryEngine]
    public async Task Several_queries_in_one_round_trip(TestEngine engine)
    {
        var db = await engine.BlogAsync();
        using var sent = new SentSql();

        #region batch
        (List<string> names, Post? top, int posts) = await db.BatchAsync(
            db.Users.Where(u => u.Active).Select(u => u.Name).DeferList(),
            db.Posts.OrderByDescending(p => p.Views).DeferFirstOrDefault(),
            db.Posts.DeferCount());
        #endregion

        engine.Shows("batch", sent.Latest);
        Assert.Equal((2, "Engines", 3), (names.Count, top?.Title, posts));
    }

    private static List<User> People(int count) =>
        [.. Enumerable.Range(0, count).Select(i => new User { Email = $"{i}@example.com", Name = "Sam" })];
}
