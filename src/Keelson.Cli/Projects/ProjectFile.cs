namespace Keelson.Cli;

/// <summary>Finds the project that a command is about.</summary>
internal static class ProjectFile
{
    /// <summary>Gives its full path, or null if the command can do with a folder of migrations and has one.</summary>
    public static string? Find(string? given, CommandRequest request)
    {
        if (given is not null)
        {
            return File.Exists(given) ? Path.GetFullPath(given)
                : Directory.Exists(given) ? In(given) ?? throw new UsageException($"There is no project in {given}. Name a .csproj file.")
                : throw new UsageException($"The project {given} does not exist. Check its path.");
        }

        var needsProject = (request.Needs & (Needs.Model | Needs.Seeders)) != 0;
        if (!needsProject && request.Folder is not null)
        {
            return null;
        }

        return In(".") ?? (!needsProject && Directory.Exists(Workspace.UsualFolder) ? null : throw new UsageException(
            $"There is no project in this folder. Name one with --project{(needsProject ? "" : ", or a migrations folder with --dir")}."));
    }

    private static string? In(string folder) => Directory.GetFiles(folder, "*.csproj") switch
    {
        [] => null,
        [var only] => Path.GetFullPath(only),
        var several => throw new UsageException(
            $"There are several projects: {string.Join(", ", several.Select(Path.GetFileName).Order())}. Name one with --project."),
    };
}
