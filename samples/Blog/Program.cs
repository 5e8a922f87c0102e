// dotnet run --project samples/Blog                       SQLite, in memory
// dotnet run --project samples/Blog -- sqlite:blog.db     or any other URL, also from DATABASE_URL
using Blog;
using Keelson;

var url = args.FirstOrDefault() ?? Environment.GetEnvironmentVariable("DATABASE_URL") ?? "sqlite::memory:";
await using var db = Database.Open(url);

// The files under migrations/ are built in. After changing Model.cs, write the next with 'keelson migrate new NAME'.
await db.MigrateAsync();
await db.VerifySchemaAsync();

// One transaction replaces the rows of the last run. Inserts fill in the generated keys.
var ada = new Author { Email = "ada@example.com", Name = "Ada", Born = 1815 };
var grace = new Author { Email = "grace@example.com", Name = "Grace", Born = 1906 };
var guest = new Author { Email = "guest@example.com", Name = "A guest" };
await db.TransactAsync(async tx =>
{
    await tx.Posts.DeleteAllAsync();
    await tx.Authors.DeleteAllAsync();
    await tx.Authors.InsertManyAsync([ada, grace, guest]);
    await tx.Posts.InsertManyAsync([
        new Post { AuthorId = ada.Id, Title = "Notes on the Analytical Engine", Views = 1843, Price = 4.50m },
        new Post { AuthorId = ada.Id, Title = "Bernoulli numbers, step by step", Views = 310, Price = 1.10m },
        new Post { AuthorId = grace.Id, Title = "A compiler in my spare time", Views = 952, Price = 2.20m },
        new Post { AuthorId = guest.Id, Title = "Draft", Views = 0 },
    ]);
});

// The compiler checks a query, and its values travel as parameters.
var popular = db.Posts.Where(p => p.Views > 100).OrderByDescending(p => p.Views);
Console.WriteLine("Popular posts");
foreach (var post in await popular.ToListAsync())
{
    Console.WriteLine($"  {post.Title,-32} {post.Views,5} views  {post.Price:0.00}");
}

Console.WriteLine($"  Together they cost {await popular.SumAsync(p => p.Price):0.00}.");
Console.WriteLine($"\nThe query behind that list\n  {popular.ToSql()}");

// Null means what it means in C#: an unknown year is not 1815.
var others = await db.Authors.Where(a => a.Born != 1815).OrderBy(a => a.Name).Select(a => a.Name).ToListAsync();
Console.WriteLine($"\nAuthors not born in 1815\n  {string.Join(", ", others)}");

var raised = await db.Posts.Where(p => p.AuthorId == grace.Id).UpdateAsync(p => [p.Views.Set(p.Views + 1000)]);
var removed = await db.Posts.Where(p => p.Views == 0).DeleteAsync();
Console.WriteLine($"\nWrites without loading a row\n  {raised} post updated, {removed} deleted");

// In SQL of your own, each hole is a parameter.
var least = 1000;
var readerships = await db.QueryAsync<Readership>($"""
    select a.name, sum(p.views) as views
    from blog_authors a join blog_posts p on p.author_id = a.id
    group by a.name having sum(p.views) >= {least} order by views desc
    """);
Console.WriteLine("\nViews by author");
foreach (var (name, views) in readerships)
{
    Console.WriteLine($"  {name,-8} {views,5}");
}

// A failure is the same exception on every engine.
try
{
    await db.Authors.InsertAsync(new Author { Email = ada.Email, Name = "Another Ada" });
}
catch (UniqueViolationException e)
{
    Console.WriteLine($"\nA second {ada.Email} is refused\n  {e.Message}");
}
