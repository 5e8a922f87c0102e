namespace Keelson.Package.Tests;

public sealed class ConsoleTests(Programs programs) : IClassFixture<Programs>
{
    [Theory, EveryEngine(Runtime.Jit), EveryEngine(Runtime.NativeAot)]
    public async Task A_console_program_needs_only_its_engines_package(TestEngine engine, Runtime runtime)
    {
        var url = await engine.CreateAsync();

        // NuGet ignores the case of a package's name.
        var tour = await programs.Get("Tour", $"EnginePackage=Keelson.{engine.Name}").CommandAsync(runtime, url);

        Assert.Equal(await File.ReadAllTextAsync(Path.Combine(Programs.Folder, "Tour", "expected.txt")), await tour.SucceedAsync());
    }
}
