using System.Text.RegularExpressions;

namespace Keelson.Cli;

/// <summary>Trims MSBuild's errors to the place and the cause.</summary>
internal static partial class BuildErrors
{
    [GeneratedRegex(@"^\s*[\d:]+>|\s\[[^\[\]]*proj(::[^\]]*)?\]$")]
    private static partial Regex NodeAndProject { get; }

    public static string Plain(string line) => NodeAndProject.Replace(line, "").Trim();
}
