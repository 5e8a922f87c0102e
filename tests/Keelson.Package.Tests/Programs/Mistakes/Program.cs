using Keelson;
using Shop.Model;

var app = WebApplication.Create();
app.MapGet("/free", (Database db) => db.Products.Select(p => p.Price == 0m ? "free" : "paid").ToString()); // KEEL106
app.MapGet("/notes", (Database db) => db.Notes.ToListAsync()); // KEEL130

[Entity("notes")]
internal sealed partial class Note
{
    public long Id { get; set; }
}
