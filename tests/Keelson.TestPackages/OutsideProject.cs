using Xunit;

namespace Keelson.Tests;

/// <summary>A program in a folder from <see cref="PackageFeed.NewFolder"/>. Its project is named after its folder.</summary>
public sealed class OutsideProject(string folder, params string[] properties)
{
    private static readonly string Suffix = OperatingSystem.IsWindows() ? ".exe" : "";

    private readonly string _name = Path.GetFileName(folder);
    private Task? _build;
    private Task? _publish;

    public string Folder => folder;

    /// <summary>Gives the command that runs the program, which the first call for each runtime builds. A warning fails the test.</summary>
    public async Task<Command> CommandAsync(Runtime runtime, params string[] arguments)
    {
        // Tests that share a project run in turn, so there is no race here.
        await (_build ??= Dotnet("build").SucceedWithNoWarningAsync());
        if (runtime == Runtime.Jit)
        {
            return new(folder, "dotnet", [Path.Combine(folder, "bin", "Release", "net10.0", $"{_name}.dll"), .. arguments]);
        }

        RequireLinker();
        var output = Path.Combine(folder, "bin", "native");
        await (_publish ??= Dotnet("publish", "--no-restore", "-o", output).SucceedWithNoWarningAsync());
        Assert.False(File.Exists(Path.Combine(output, $"{_name}.dll")), $"{_name} was not published with NativeAOT. Set PublishAot.");
        return new(folder, Path.Combine(output, _name + Suffix), arguments);
    }

    private Command Dotnet(params string[] arguments) =>
        new(folder, "dotnet", [.. arguments, "-c", "Release", .. properties.Select(property => $"-p:{property}")]);

    private static void RequireLinker()
    {
        var path = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        var found = path.Any(entry => File.Exists(Path.Combine(entry, "clang")) || File.Exists(Path.Combine(entry, "gcc")));
        var inCI = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"));
        Assert.SkipUnless(found || inCI || OperatingSystem.IsWindows(), "NativeAOT links with clang or gcc, and neither is on the PATH.");
    }
}

public enum Runtime
{
    Jit,
    NativeAot,
}
