namespace Keelson;

/// <summary>Where a command prints and asks. Unless it says otherwise, the output is plain and nothing is asked.</summary>
/// <param name="Output">For results.</param>
/// <param name="Error">For progress, warnings, errors and questions.</param>
public sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>Where a person answers questions, or null if nobody is there.</summary>
    public TextReader? Input { get; init; }

    /// <summary>Whether results go to a screen, and so are laid out as tables.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>Whether progress goes to a screen, and so is one line that changes.</summary>
    public bool ErrorIsScreen { get; init; }

    /// <summary>Whether what goes to a screen has colour.</summary>
    public bool HasColor { get; init; }

    /// <summary>The process's own streams, honouring <c>NO_COLOR</c> and <c>TERM=dumb</c>.</summary>
    public static Terminal OfConsole()
    {
        // Of Windows's consoles, only those that announce themselves are sure to heed escape sequences.
        var heedsEscapes = Environment.GetEnvironmentVariable("TERM") is not "dumb"
            && (!OperatingSystem.IsWindows() || IsSet("WT_SESSION") || IsSet("TERM") || IsSet("TERM_PROGRAM"));
        return new(Console.Out, Console.Error)
        {
            Input = Console.IsInputRedirected || Console.IsErrorRedirected ? null : Console.In,
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected && heedsEscapes,
            HasColor = heedsEscapes && !IsSet("NO_COLOR"),
        };

        static bool IsSet(string name) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name));
    }
}
