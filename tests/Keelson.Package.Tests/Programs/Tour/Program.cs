// Every call that programs outside the repository are written against, in its documented shape. It prints expected.txt.
using System.Globalization;
using Keelson;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

await using var db = Database.Open(args[0]);
await db.SyncSchemaAsync();
await db.MigrateAsync();
Console.WriteLine($"migrated: {await db.ScalarAsync<string>($"select word from greetings")}");

await Writing.RunAsync(db);
await Querying.RunAsync(db);
await Transacting.RunAsync(db);
await RawSql.RunAsync(db);
await Relating.RunAsync(db);
await Documents.RunAsync(db);
