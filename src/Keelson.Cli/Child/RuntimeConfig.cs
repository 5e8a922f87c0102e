using System.Text.Json;

namespace Keelson.Cli;

/// <summary>Says which runtime a project's code needs.</summary>
internal static class RuntimeConfig
{
    public const string AspNetCore = "Microsoft.AspNetCore.App";

    /// <summary>
    /// Writes the file. A program's own will not do: a library has none, a self-contained program's names no runtime, and
    /// that of one for NativeAOT turns off the reflection that the tool uses.
    /// </summary>
    public static string For(ProjectSettings settings, ScratchFolder scratch)
    {
        string[] names = settings.UsesAspNetCore ? ["Microsoft.NETCore.App", AspNetCore] : ["Microsoft.NETCore.App"];
        var frameworks = names.Select(name => new { name, version = $"{settings.Runtime}.0" });
        var path = scratch.PathOf("keelson.runtimeconfig.json");
        File.WriteAllText(path, JsonSerializer.Serialize(new { runtimeOptions = new { rollForward = "Major", frameworks } }));
        return path;
    }
}
