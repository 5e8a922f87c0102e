namespace Keelson.Commands;

/// <summary>Gives the commands what is built into the running program.</summary>
internal sealed class ProgramHost(Database db, MigratorOptions options) : CommandHost
{
    public override string Name => RootCommand.ExecutableName.Replace(' ', '-');

    public override Task<int> RunAsync(CommandRequest request, CancellationToken cancellationToken) => request.RunAsync(new()
    {
        GetDatabase = () => db,
        Engines = [db.GetEngine()],
        Models = options.Models ?? db.GetOptions().Models,
        Options = options,
        Folder = request.Folder ?? Workspace.UsualFolder,
        Migrations = request.Folder is not null || request.Needs.HasFlag(Needs.Folder)
            ? MigrationSet.BuiltIn.WithFolder(request.Folder ?? Workspace.UsualFolder)
            : MigrationSet.BuiltIn,
        Definitions = [.. Registry.Catalogs.SelectMany(catalog => catalog.GetDefinitions())],
        CodeMigrations = [.. MigrationRegistry.Catalogs.SelectMany(catalog => catalog.GetClasses(), (_, found) => found.Attribute.Name)],
    });
}
