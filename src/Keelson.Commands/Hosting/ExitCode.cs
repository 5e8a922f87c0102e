namespace Keelson.Commands;

/// <summary>The exit codes, which scripts rely on.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;

    public static int Of(bool foundProblem) => foundProblem ? Failed : Done;
}
