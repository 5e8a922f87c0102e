using System.ComponentModel.DataAnnotations;
using Keelson;

namespace Blog;

// The prefix keeps the sample's tables apart from whatever else the database holds.
[Entity("blog_authors", Property = "Authors")]
public partial class Author
{
    public long Id { get; set; }
    [Unique, MaxLength(200)] public required string Email { get; set; }
    public required string Name { get; set; }
    public int? Born { get; set; }
    [HasMany] public List<Post>? Posts { get; set; }
}

[Entity("blog_posts", Property = "Posts")]
public partial class Post
{
    public long Id { get; set; }
    public long AuthorId { get; set; }
    public required string Title { get; set; }
    public int Views { get; set; }
    public decimal Price { get; set; }
    [BelongsTo] public Author? Author { get; set; }
}

[Projection]
public partial record Readership(string Name, long Views);
