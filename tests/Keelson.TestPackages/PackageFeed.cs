using System.Xml.Linq;
using Xunit;

namespace Keelson.Tests;

/// <summary>The packages, packed once for a test assembly: <c>[assembly: AssemblyFixture(typeof(PackageFeed))]</c>.</summary>
/// <remarks>
/// Each feed has a version of its own. So outside projects can share NuGet's global cache for everything else,
/// and still never find an older Keelson there.
/// </remarks>
public sealed class PackageFeed : IAsyncLifetime
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("keelson-");

    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    /// <summary>The folder of the .nupkg and .snupkg files.</summary>
    public string Folder => Path.Combine(_root.FullName, "packages");

    public async ValueTask InitializeAsync()
    {
        await new Command(
            Repository.Root, "dotnet", "pack", "--no-build", "-c", Repository.Configuration, "-o", Folder,
            $"-p:Version={Version}", $"-p:MinVerVersionOverride={Version}",
            $"-p:NuspecOutputPath={Path.Combine(_root.FullName, "nuspecs")}").SucceedWithNoWarningAsync();

        // What lies here applies to every outside project. Those get the machine's sources and this one.
        var source = new XElement("add", new XAttribute("key", "keelson"), new XAttribute("value", Folder));
        new XElement("configuration", new XElement("packageSources", source)).Save(Path.Combine(_root.FullName, "nuget.config"));
        var settings = XElement.Load(typeof(PackageFeed).Assembly.GetManifestResourceStream("Outside.props")!);
        settings.Add(new XElement("PropertyGroup", new XElement("KeelsonVersion", Version)));
        settings.Save(Path.Combine(_root.FullName, "Directory.Build.props"));
        foreach (var name in (string[])["global.json", ".editorconfig"])
        {
            File.Copy(Path.Combine(Repository.Root, name), Path.Combine(_root.FullName, name));
        }
    }

    /// <summary>
    /// Makes a folder outside the repository, where projects can reference the packages by <c>Version="$(KeelsonVersion)"</c>
    /// and <c>dotnet tool install</c> finds them. It starts as a copy of <paramref name="template"/>, and goes when the feed does.
    /// </summary>
    public string NewFolder(string? template = null)
    {
        var folder = _root.CreateSubdirectory(Guid.NewGuid().ToString("N")[..8]).FullName;
        foreach (var file in template is null ? [] : Directory.GetFiles(template, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(folder, Path.GetRelativePath(template!, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        return folder;
    }

    public ValueTask DisposeAsync()
    {
        foreach (var package in Directory.GetDirectories(Repository.PackageCache, "keelson*"))
        {
            foreach (var extracted in Directory.GetDirectories(package, Version))
            {
                Directory.Delete(extracted, recursive: true);
            }
        }

        _root.Delete(recursive: true);
        return default;
    }
}
