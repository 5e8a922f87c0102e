using Keelson;

[assembly: Model("host")]

// Usage: URL [FOLDER]. It says that it is ready, waits for a line, migrates, and prints what it applied.
await using var db = Database.Open(args[0]);
var migrator = args is [_, var folder] ? new Migrator(db, MigrationSet.FromFolder(folder)) : new(db, options: new() { Models = ["host"] });
Console.WriteLine("ready");
Console.ReadLine();
foreach (var step in (await migrator.UpAsync()).Steps)
{
    Console.WriteLine(step.Name);
}
