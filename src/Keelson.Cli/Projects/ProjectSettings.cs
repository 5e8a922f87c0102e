using System.Text.Json.Nodes;

namespace Keelson.Cli;

/// <summary>What MSBuild says of a project.</summary>
internal sealed record ProjectSettings
{
    public const string Properties = "MSBuildProjectDirectory,TargetPath,TargetFrameworks,TargetFrameworkVersion,NuGetPackageFolders,"
        + "KeelsonMigrationsFolder,KeelsonEngines,KeelsonForwardOnly,KeelsonHistoryTable,KeelsonServices";

    public const string Items = "ReferencePath,FrameworkReference";

    /// <summary>The built assembly; for a project with several target frameworks, null until one is chosen.</summary>
    public string? Assembly { get; init; }

    public required string[] TargetFrameworks { get; init; }

    /// <summary>The version of .NET that it runs on, such as 10.0.</summary>
    public string? Runtime { get; init; }

    public bool UsesAspNetCore { get; init; }

    /// <summary>The assemblies that it is compiled against, other than those of .NET.</summary>
    public required string[] References { get; init; }

    public required string[] PackageFolders { get; init; }

    public required string MigrationsFolder { get; init; }

    public required string[] Engines { get; init; }

    public bool ForwardOnly { get; init; }

    public string? HistoryTable { get; init; }

    /// <summary>The static method that makes the program's services, after its type's full name.</summary>
    public string? Services { get; init; }

    public static ProjectSettings Parse(string json)
    {
        var root = JsonNode.Parse(json)!;
        var references = Named("ReferencePath").Where(item => $"{item["FrameworkReferenceName"]}" is "");
        return new()
        {
            Assembly = Text("TargetPath"),
            TargetFrameworks = List("TargetFrameworks", ';'),
            Runtime = Text("TargetFrameworkVersion")?.TrimStart('v'),
            UsesAspNetCore = Named("FrameworkReference").Any(item => $"{item["Identity"]}" == RuntimeConfig.AspNetCore),
            References = [.. references.Select(item => $"{item["FullPath"]}")],
            PackageFolders = List("NuGetPackageFolders", ';'),
            MigrationsFolder = Path.GetFullPath(
                Text("KeelsonMigrationsFolder")?.Replace('\\', '/') ?? Workspace.UsualFolder, Text("MSBuildProjectDirectory")!),
            Engines = List("KeelsonEngines", ';', ',', ' '),
            ForwardOnly = bool.TryParse(Text("KeelsonForwardOnly"), out var forwardOnly) && forwardOnly,
            HistoryTable = Text("KeelsonHistoryTable"),
            Services = Text("KeelsonServices"),
        };

        string? Text(string name) => $"{root["Properties"]?[name]}".Trim() is { Length: > 0 } value ? value : null;

        string[] List(string name, params char[] separators) =>
            Text(name)?.Split(separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

        IEnumerable<JsonNode> Named(string item) => root["Items"]?[item]?.AsArray().OfType<JsonNode>() ?? [];
    }
}
