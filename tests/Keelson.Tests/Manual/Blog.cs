using System.ComponentModel.DataAnnotations;

namespace Keelson.Tests.Manual;

#region blog-model
[Entity("users"), Model("blog")]
public partial class User
{
    public long Id { get; set; }
    [Unique, MaxLength(200)] public required string Email { get; set; }
    public required string Name { get; set; }
    public int? Age { get; set; }
    public bool Active { get; set; } = true;
    [HasMany] public List<Post>? Posts { get; set; }
}

[Entity("posts"), Model("blog")]
public partial class Post
{
    public long Id { get; set; }
    public long UserId { get; set; }
    public required string Title { get; set; }
    public int Views { get; set; }
    public decimal Price { get; set; }
    [BelongsTo] public User? User { get; set; }
}

[Projection]
public partial record Author(string Name, int Posts);
#endregion

internal static class Blog
{
    /// <summary>
    /// Ada (1) has the posts Engines (1) and Notes (2), Grace (2) has Compilers (3), and Alan (3), who is not active, has none.
    /// </summary>
    public static async Task<Database> BlogAsync(this TestEngine engine)
    {
        var db = await engine.SyncedAsync("blog");
        await db.Users.InsertManyAsync(
        [
            new() { Email = "ada@example.com", Name = "Ada", Age = 36 },
            new() { Email = "grace@example.com", Name = "Grace" },
            new() { Email = "alan@example.com", Name = "Alan", Age = 17, Active = false },
        ]);
        await db.Posts.InsertManyAsync(
        [
            new() { UserId = 1, Title = "Engines", Views = 300, Price = 9.5m },
            new() { UserId = 1, Title = "Notes", Views = 5, Price = 0.25m },
            new() { UserId = 2, Title = "Compilers", Views = 120, Price = 20m },
        ]);
        return db;
    }
}
