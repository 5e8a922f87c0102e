using System.Reflection;

namespace Keelson.Tests;

/// <summary>Where and how the running tests were built.</summary>
public static class Repository
{
    private static readonly Assembly Self = typeof(Repository).Assembly;

    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string Configuration { get; } = Self.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    /// <summary>NuGet's global folder of extracted packages.</summary>
    public static string PackageCache { get; } = Metadata("NuGetPackageRoot");

    private static string Metadata(string key) =>
        Self.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == key).Value!;
}
