using System.ComponentModel.DataAnnotations;
using Keelson;

// A first program has no namespace.
#pragma warning disable CA1050

[Entity("users")]
public partial class User
{
    public long Id { get; set; }
    [Unique, MaxLength(200)] public required string Email { get; set; }
    public required string Name { get; set; }
    public int? Age { get; set; }
    public bool Active { get; set; } = true;
    [HasMany] public List<Post>? Posts { get; set; }
}

[Entity("posts")]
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
