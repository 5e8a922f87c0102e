using System.CommandLine;

namespace Keelson.Cli;

/// <summary>Finds what a command works on from a project, or from a folder alone.</summary>
/// <param name="args">The command line.</param>
/// <param name="terminal">Where progress goes.</param>
/// <param name="loaded">In the child process, the project, whose code is loaded already.</param>
internal sealed class ToolHost(string[] args, Terminal terminal, BuiltProject? loaded = null) : CommandHost
{
    private const string UrlVariable = "DATABASE_URL";

    private readonly Option<string> _url = Flags.Text("--url", "url", $"The database. The default is {UrlVariable}, also from .env.");
    private readonly Option<string> _project = Flags.Text("--project", "path", "The project or its folder. The default is the one here.");
    private readonly Option<string> _configuration = Flags.Text("--configuration", "name", "The configuration to build, such as Release.");
    private readonly Option<bool> _noBuild = Flags.Switch("--no-build", "Use the project as it was last built.");

    static ToolHost()
    {
        Registry.Add(SqliteEngine.Instance);
        Registry.Add(PostgresEngine.Instance);
    }

    public override string Name => "keelson";

    public override IEnumerable<Option> Options => [_url, _project, _configuration, _noBuild];

    public override async Task<int> RunAsync(CommandRequest request, CancellationToken cancellationToken)
    {
        var path = ProjectFile.Find(request.Parsed.GetValue(_project), request);
        var database = new Lazy<Database?>(() => FindUrl(request, path) is { } url ? Database.Open(url) : null);
        try
        {
            // Before the build, which takes a while.
            if (request.Needs.HasFlag(Needs.Database) && database.Value is null)
            {
                throw new UsageException($"No database is named. Pass --url, or set {UrlVariable} in the environment or in .env.");
            }

            if (path is null)
            {
                return await request.RunAsync(Workspaces.OfFolder(request, () => database.Value));
            }

            var project = loaded ?? await BuildAsync(path, request, cancellationToken);
            if (loaded is null && project.HasCodeFor(request.Needs))
            {
                return await ChildProcess.RunAsync(project, args, cancellationToken);
            }

            return await request.RunAsync(Workspaces.OfProject(project, isLoaded: loaded is not null, request, () => database.Value));
        }
        finally
        {
            (database.IsValueCreated ? database.Value : null)?.Dispose();
        }
    }

    private string? FindUrl(CommandRequest request, string? project) => request.Parsed.GetValue(_url)
        ?? (Environment.GetEnvironmentVariable(UrlVariable) is { Length: > 0 } url ? url : null)
        ?? DotEnv.Find(".env", UrlVariable)
        ?? (project is null ? null : DotEnv.Find(Path.Combine(Path.GetDirectoryName(project)!, ".env"), UrlVariable));

    private async Task<BuiltProject> BuildAsync(string path, CommandRequest request, CancellationToken cancellationToken)
    {
        var compiles = !request.Parsed.GetValue(_noBuild);
        var build = new ProjectBuild(path, request.Parsed.GetValue(_configuration), compiles);
        using var status = new StatusLine(terminal, $"{(compiles ? "Building" : "Reading")} {Path.GetFileName(path)}");
        return BuiltProject.Read(await build.RunAsync(cancellationToken));
    }
}
