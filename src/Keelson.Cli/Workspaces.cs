namespace Keelson.Cli;

/// <summary>Makes a command's workspace.</summary>
internal static class Workspaces
{
    public static Workspace OfFolder(CommandRequest request, Func<Database?> database)
    {
        var folder = request.Folder ?? Workspace.UsualFolder;
        return new()
        {
            GetDatabase = database,
            Engines = [.. Registry.Engines.Where(engine => HasFolder(folder, engine))],
            LikelyEngine = PostgresEngine.Instance,
            Folder = folder,
            Migrations = MigrationSet.FromFolder(folder),
        };
    }

    public static Workspace OfProject(BuiltProject project, bool isLoaded, CommandRequest request, Func<Database?> database)
    {
        var folder = request.Folder ?? Nearby(project.Settings.MigrationsFolder);
        if (request.Needs.HasFlag(Needs.Folder | Needs.Migrations) && isLoaded)
        {
            Directory.CreateDirectory(folder);
        }

        // A project whose migrations are all in C# or in libraries has no folder. The tool itself has none built in.
        var migrations = request.Folder is not null || Directory.Exists(folder)
            ? MigrationSet.BuiltIn.WithFolder(folder, project.Model)
            : MigrationSet.BuiltIn;
        return new()
        {
            GetDatabase = database,
            Engines = [.. project.Engines.Select(EngineNamed)],
            Folder = folder,
            Migrations = migrations,
            Models = [project.Model],
            Definitions = project.Definitions,
            CodeMigrations = project.CodeMigrations,
            ForwardOnly = project.Settings.ForwardOnly,
            Options = new()
            {
                HistoryTable = project.Settings.HistoryTable ?? new MigratorOptions().HistoryTable,
                AdoptInto = project.Model,
                Services = isLoaded ? new ProjectServices(project.Settings) : null,
            },
        };
    }

    private static bool HasFolder(string folder, Engine engine) => Directory.Exists(folder)
        && Directory.EnumerateDirectories(folder).Append(folder).Any(model => Directory.Exists(Path.Combine(model, engine.Name)));

    /// <summary>A path from the current folder if it is under it, since it is shown in every message.</summary>
    private static string Nearby(string path) =>
        Path.GetRelativePath(".", path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal) ? relative : path;

    private static Engine EngineNamed(string name) =>
        Registry.Engines.FirstOrDefault(engine => engine.Schemes.Append(engine.Name).Contains(name, StringComparer.OrdinalIgnoreCase))
        ?? throw new MigrationException(
            $"The project is for the engine '{name}', and this tool has {string.Join(", ", Registry.Engines.Select(one => one.Name))}. "
            + "Check the property KeelsonEngines, or update the tool.");
}
