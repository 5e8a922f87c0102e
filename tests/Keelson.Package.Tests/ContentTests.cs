using System.IO.Compression;
using System.Xml.Linq;

namespace Keelson.Package.Tests;

public sealed class ContentTests(PackageFeed feed)
{
    public static TheoryData<string> Libraries { get; } = [.. Directory
        .GetFiles(Path.Combine(Repository.Root, "src"), "*.csproj", SearchOption.AllDirectories)
        .Where(project => File.ReadAllText(project).Contains("Library.props", StringComparison.Ordinal))
        .Select(project => Path.GetFileNameWithoutExtension(project))];

    [Theory, MemberData(nameof(Libraries))]
    public void A_library_ships_with_its_licence_README_XML_docs_and_symbols(string id)
    {
        Assert.Contains("README.md", Files(id, "nupkg"));
        Assert.Contains($"lib/net10.0/{id}.xml", Files(id, "nupkg"));
        Assert.Contains($"lib/net10.0/{id}.pdb", Files(id, "snupkg"));
        Assert.Equal("MIT", Metadata(id, "license").Single().Value);
    }

    [Theory, MemberData(nameof(Libraries))]
    public void A_library_depends_on_no_tool_that_built_it(string id) => Assert.DoesNotContain(
        Metadata(id, "dependency").Select(dependency => dependency.Attribute("id")!.Value),
        name => name is "MinVer" or "Keelson.Generators" or "Keelson.CodeFixes" || name.Contains("CodeAnalysis", StringComparison.Ordinal));

    [Fact]
    public void The_core_carries_the_generator_and_the_code_fixes() => Assert.Equal(
        ["analyzers/dotnet/cs/Keelson.CodeFixes.dll", "analyzers/dotnet/cs/Keelson.Generators.dll"],
        Files("Keelson", "nupkg").Where(file => file.StartsWith("analyzers/", StringComparison.Ordinal)).Order());

    private string[] Files(string id, string extension)
    {
        using var package = Open(id, extension);
        return [.. package.Entries.Select(entry => entry.FullName)];
    }

    private XElement[] Metadata(string id, string name)
    {
        using var package = Open(id, "nupkg");
        using var manifest = package.GetEntry($"{id}.nuspec")!.Open();
        return [.. XElement.Load(manifest).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private ZipArchive Open(string id, string extension) => ZipFile.OpenRead(Path.Combine(feed.Folder, $"{id}.{feed.Version}.{extension}"));
}
