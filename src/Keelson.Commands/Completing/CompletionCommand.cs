namespace Keelson.Commands;

internal sealed class CompletionCommand : Verb
{
    private readonly Argument<string> _shell = new("shell") { Description = "The shell." };

    public CompletionCommand()
        : base("completion", "Print the script that makes a shell complete these commands.") =>
        Add(_shell.AcceptOnlyFromAmong("bash", "zsh", "fish", "pwsh"));

    public override IEnumerable<(string, string)> Examples =>
    [
        ("bash >> ~/.bashrc", "complete with Tab in bash"),
        ("zsh >> ~/.zshrc", "in zsh, after compinit"),
        ("fish >> ~/.config/fish/config.fish", "in fish"),
        ("pwsh >> $PROFILE", "in PowerShell"),
    ];

    public override Task<int> StartAsync(Call call)
    {
        call.Printer.Line(Completion.Script(call.Parsed.GetRequiredValue(_shell), call.Host.Name));
        return Task.FromResult(ExitCode.Done);
    }
}
