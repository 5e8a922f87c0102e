using System.Diagnostics;

namespace Keelson.Cli;

/// <summary>Builds a project and asks for its settings, in one run of MSBuild.</summary>
internal sealed class ProjectBuild(string path, string? configuration, bool compiles)
{
    private string[] Targets => compiles ? ["-restore", "-t:Build"] : ["-t:ResolveReferences", "-p:BuildProjectReferences=false"];

    public async Task<ProjectSettings> RunAsync(CancellationToken cancellationToken)
    {
        ProjectSettings settings;
        try
        {
            settings = await RunAsync(Targets, cancellationToken);
        }
        catch (MigrationException) when (!compiles)
        {
            // A project with several frameworks has no references to resolve until one is chosen.
            settings = await RunAsync([], cancellationToken);
            if (settings.Assembly is not null)
            {
                throw;
            }
        }

        if (settings.Assembly is null && Array.FindLast(settings.TargetFrameworks, IsModern) is { } framework)
        {
            settings = await RunAsync([.. Targets, $"-p:TargetFramework={framework}"], cancellationToken);
        }

        return File.Exists(settings.Assembly) ? settings : throw new MigrationException(
            $"{Path.GetFileName(path)} has no built assembly. {(compiles ? "Name a C# project." : "Build it, or leave out --no-build.")}");
    }

    private static bool IsModern(string framework) =>
        framework is ['n', 'e', 't', .. var rest] && Version.TryParse(rest, out var version) && version.Major >= 10;

    private async Task<ProjectSettings> RunAsync(string[] work, CancellationToken cancellationToken)
    {
        using var scratch = new ScratchFolder();
        var (result, errors) = (scratch.PathOf("result.json"), scratch.PathOf("errors.log"));
        string[] arguments =
        [
            "msbuild", path, "-nologo", "-verbosity:quiet", "-terminalLogger:off", .. work,
            .. configuration is null ? [] : new[] { $"-p:Configuration={configuration}" },
            $"-getProperty:{ProjectSettings.Properties}", $"-getItem:{ProjectSettings.Items}", $"-getResultOutputFile:{result}",
            $"-fileLoggerParameters:ErrorsOnly;NoSummary;LogFile={errors}",
        ];

        // From the project's folder, so that its global.json chooses the SDK.
        var start = new ProcessStartInfo(Dotnet.Path, arguments)
        {
            WorkingDirectory = Path.GetDirectoryName(path),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Dotnet.Start(start);
        var printed = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(cancellationToken), process.StandardError.ReadToEndAsync(cancellationToken));

        // Only MSBuild itself is ended: the build servers under it serve other builds too.
        using (cancellationToken.Register(process.Kill))
        {
            await process.WaitForExitAsync(CancellationToken.None);
        }

        cancellationToken.ThrowIfCancellationRequested();
        if (process.ExitCode == 0)
        {
            return ProjectSettings.Parse(await File.ReadAllTextAsync(result, cancellationToken));
        }

        var lines = File.Exists(errors) ? await File.ReadAllLinesAsync(errors, cancellationToken) : [];
        lines = lines is [] ? await printed : [.. lines.Select(BuildErrors.Plain).Distinct()];
        throw new MigrationException($"{Path.GetFileName(path)} does not build.\n{string.Join('\n', lines).Trim()}");
    }
}
