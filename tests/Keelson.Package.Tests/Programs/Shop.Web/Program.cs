using Keelson;
using Shop.Model;
using Shop.Web;

await using var database = Database.Open(Environment.GetEnvironmentVariable("DATABASE_URL")!);
if (args is ["migrate" or "schema", ..])
{
    return await database.RunCommandAsync(args);
}

await database.SyncSchemaAsync();
await database.MigrateAsync();

var builder = WebApplication.CreateSlimBuilder(args);
builder.Logging.ClearProviders();
builder.Services.AddSingleton(database);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, ShopJson.Default));
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(OrderJson.Default));
var app = builder.Build();

app.MapGet("/products", (Database db, decimal below) => db.Products.Where(p => p.Price < below).Select(p => p.Name).ToListAsync());
app.MapGet("/products/{id}", (Database db, long id, CancellationToken ct) => db.Products.FindAsync(id, ct));
app.MapPost("/products", async (Database db, Product product) =>
{
    try
    {
        await db.Products.InsertAsync(product);
        return Results.Created($"/products/{product.Id}", product);
    }
    catch (UniqueViolationException)
    {
        return Results.Conflict();
    }
});

// The route generator cannot see this project's own tables, so these handlers state what they return.
app.MapGet("/visits", Task<List<Visit>> (Database db) => db.Visits.ToListAsync());
app.MapPost("/visits/{page}", Task<Visit> (Database db, string page) => db.Visits.InsertAsync(new Visit { Page = page }));

app.MapGet("/origins", (Database db) => db.QueryAsync<string>($"select name from origins order by name"));
app.MapGet("/neighbours", (Database db) => Neighbours.WithKeelsonAsync(db));
app.MapOrders();

await app.StartAsync();
Console.WriteLine(app.Urls.Single());
await app.WaitForShutdownAsync();
return 0;
