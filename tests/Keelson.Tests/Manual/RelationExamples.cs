using System.ComponentModel.DataAnnotations;
using Keelson.Tests.Relations;

namespace Keelson.Tests.Manual;

#region relations-pivot-model
[Entity("articles"), Model("press")]
public partial class Article
{
    public long Id { get; set; }
    public required string Title { get; set; }
    [ManyToMany<ArticleTopic>] public List<Topic>? Topics { get; set; }
    [HasMany(Polymorphic = "Owner")] public List<Picture>? Pictures { get; set; }
}

[Entity("topics"), Model("press")]
public partial class Topic
{
    public long Id { get; set; }
    [Unique] public required string Slug { get; set; }
    public string? ParentSlug { get; set; }
    [BelongsTo(References = nameof(Slug))] public Topic? Parent { get; set; }
    [HasMany] public List<Topic>? Children { get; set; }
    [ManyToMany<ArticleTopic>] public List<Article>? Articles { get; set; }
}

[Entity("article_topics"), Model("press")]
public partial record ArticleTopic([property: Key] long ArticleId, [property: Key] long TopicId);

[Entity("pictures"), Model("press"), Indexed(nameof(OwnerType), nameof(OwnerId))]
public partial class Picture
{
    public long Id { get; set; }
    public string OwnerType { get; set; } = "";
    public long OwnerId { get; set; }
    [BelongsTo(Polymorphic = "Owner")] public Article? Article { get; set; }
    [BelongsTo(Polymorphic = "Owner")] public Topic? Topic { get; set; }
}
#endregion

public class RelationExamples
{
    [Theory, EveryEngine]
    public async Task In_expressions(TestEngine engine)
    {
        var db = await engine.BlogAsync();

        #region relations-one
        var titles = db.Posts.Where(p => p.User.Active).OrderBy(p => p.Id).Select(p => (p.Title, p.User.Name));
        #endregion

        #region relations-many
        var popular = db.Users.Where(u => u.Posts.Any(p => p.Views > 200)).Select(u => (u.Name, u.Posts.Count()));
        #endregion

        engine.Shows("relations-one", titles.ToSql());
        engine.Shows("relations-many", popular.ToSql());
        Assert.Equal(("Engines", "Ada"), await titles.FirstAsync());
        Assert.Equal(("Ada", 2), await popular.SingleAsync());
    }

    [Theory, EveryEngine]
    public async Task Saving_and_loading(TestEngine engine)
    {
        var (db, log) = await StatementLog.OpenAsync(engine, "blog");

        #region relations-save
        var ada = new User { Email = "ada@example.com", Name = "Ada", Posts = [new() { Title = "Engines" }, new() { Title = "Notes" }] };
        await db.Users.SaveGraphAsync(ada);                      // inserts three rows, and sets each post's UserId

        ada.Posts.RemoveAt(1);
        await db.Users.SaveGraphAsync(ada, MissingRows.Delete);  // updates two, and deletes Notes
        #endregion

        #region relations-include
        var users = await db.Users.Include(u => u.Posts).OrderBy(u => u.Name).Take(10).ToListAsync();
        #endregion
        engine.Shows("relations-include", log.Statements[^1]);
        Assert.Equal("Engines", users.Single().Posts!.Single().Title);

        #region relations-include-steps
        var best = await db.Users.Include(u => u.Posts.Where(p => p.Views > 0).OrderByDescending(p => p.Views).Take(3)).ToListAsync();
        #endregion
        engine.Shows("relations-include-steps", log.Statements[^1]);
        Assert.Empty(best.Single().Posts!);

        #region relations-load
        var posts = await db.Posts.ToListAsync();
        await db.Posts.LoadAsync(posts, p => p.User.Posts);      // each post's user, and that user's posts
        #endregion
        Assert.Single(posts[0].User!.Posts!);

        #region relations-fold
        var rows = await db.Users.LeftJoin(db.Posts, (u, p) => p.UserId == u.Id).Select((u, p) => (u, p)).ToListAsync();
        List<User> folded = db.Users.Fold(rows, u => u.Posts);
        #endregion
        Assert.Single(folded[0].Posts!);

        #region relations-delete
        await db.Users.LoadAsync(ada, u => u.Posts);
        int deleted = await db.Users.DeleteGraphAsync(ada);      // her posts, then her
        #endregion
        Assert.Equal(2, deleted);
    }

    [Theory, EveryEngine]
    public async Task Links_trees_and_polymorphic_keys(TestEngine engine)
    {
        var (db, log) = await StatementLog.OpenAsync(engine, "press");
        Topic physics = new() { Slug = "physics" }, science = new() { Slug = "science", Children = [physics] };
        await db.Topics.SaveGraphAsync(science);
        var article = await db.Articles.SaveGraphAsync(new Article { Title = "Light", Pictures = [new()] });

        #region relations-links
        await db.Articles.AttachAsync(article, a => a.Topics, [science, physics]);
        await db.Articles.DetachAsync(article, a => a.Topics, [science]);
        var (attached, detached) = await db.Articles.SyncAsync(article, a => a.Topics, [science]);
        await db.Articles.LoadAsync(article, a => a.Topics);
        #endregion
        engine.Shows("relations-links", log.Statements[^1]);
        Assert.Equal((1, 1, "science"), (attached, detached, article.Topics!.Single().Slug));

        #region relations-tree
        var roots = await db.Topics.Where(t => t.ParentSlug == null).Include(t => t.Children.AsTree(depth: 3)).ToListAsync();
        #endregion
        engine.Shows("relations-tree", log.Statements[^1]);
        Assert.Empty(roots.Single().Children!.Single().Children!);

        #region relations-polymorphic
        var owners = db.Pictures.Select(p => (p.Article.Title, p.Topic.Slug));
        #endregion
        engine.Shows("relations-polymorphic", owners.ToSql());
        Assert.Equal(("Light", null), await owners.SingleAsync());
    }
}
