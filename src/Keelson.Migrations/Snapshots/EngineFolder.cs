using System.Numerics;
using System.Text.RegularExpressions;

namespace Keelson;

/// <summary>Where one model's migrations for one engine are kept, with the steps of their snapshot beside them.</summary>
internal sealed partial class EngineFolder(string root, string model, Engine engine)
{
    public Engine Engine => engine;

    public SchemaWriter Writer { get; } = engine.ForSchema().SchemaWriter;

    private string Scripts => model == ModelAttribute.Default ? Path.Combine(root, engine.Name) : Path.Combine(root, model, engine.Name);

    private string Snapshots => $"{Scripts}.snapshot";

    [GeneratedRegex(
        @"^[ \t]*--\s*keelson\s*:\s*replaces\s(.*)", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Replaces { get; }

    public string ScriptPath(string migration, string direction) => Path.Combine(Scripts, $"{migration}.{direction}.sql");

    public string StepPath(string migration) => Path.Combine(Snapshots, $"{migration}.json");

    public IEnumerable<(BigInteger Version, string Path)> Steps() =>
        from path in Files(Snapshots, "*.json")
        let version = MigrationVersions.Of(Path.GetFileName(path))
        where version is not null
        orderby version, Path.GetFileName(path)
        select (version!.Value, path);

    /// <summary>The versions of the migrations that are here, or that a squash here stands for.</summary>
    public HashSet<BigInteger> StandingVersions()
    {
        var scripts = Files(Scripts, "*.sql").ToList();
        var replaced = scripts.SelectMany(path => Replaces.Matches(File.ReadAllText(path)))
            .SelectMany(match => match.Groups[1].Value.Split([' ', ',', '\t', '\r']), (_, name) => name.Split('/')[^1]);
        return [.. scripts.Select(path => Path.GetFileName(path)).Concat(replaced).Select(MigrationVersions.Of).OfType<BigInteger>()];
    }

    private static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.Exists(folder) ? Directory.EnumerateFiles(folder, pattern) : [];
}
