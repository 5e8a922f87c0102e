using System.Collections.Concurrent;

[assembly: AssemblyFixture(typeof(PackageFeed))]

namespace Keelson.Package.Tests;

/// <summary>The projects under Programs. A test class shares its copies, so that each is built and published once.</summary>
public sealed class Programs(PackageFeed feed)
{
    private readonly ConcurrentDictionary<string, OutsideProject> _copies = new();

    public static string Folder { get; } = Path.Combine(Repository.Root, "tests", "Keelson.Package.Tests", "Programs");

    public OutsideProject Get(string name, params string[] properties) => _copies.GetOrAdd(
        string.Join(' ', [name, .. properties]),
        _ => new(Path.Combine(feed.NewFolder(Folder), name), properties));
}
