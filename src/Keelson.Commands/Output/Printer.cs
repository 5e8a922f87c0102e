namespace Keelson.Commands;

/// <summary>Puts results on standard output and all else on standard error, where no password gets through.</summary>
internal sealed class Printer(Terminal terminal) : IDisposable
{
    private readonly Lock _writing = new();
    private StatusLine? _status;

    public bool CanAsk => terminal.Input is not null;

    public void Line(string text) => Raw(text + terminal.Output.NewLine);

    public void Raw(string text) => Write(terminal.Output, text);

    public string Paint(string text, Tint tint) => Paint(text, tint, terminal.OutputIsScreen);

    /// <summary>On a screen, aligned under a heading; elsewhere, one line a row with tabs between, for other programs to read.</summary>
    public void Table(string[] headings, IEnumerable<Cell[]> rows)
    {
        if (!terminal.OutputIsScreen)
        {
            rows.ToList().ForEach(row => Line(string.Join('\t', row.Select(cell => cell.Text))));
            return;
        }

        List<Cell[]> all = [[.. headings.Select(heading => new Cell(heading, Tint.Bold))], .. rows];
        var widths = headings.Select((_, column) => all.Max(row => row[column].Text.Length)).ToList();
        foreach (var row in all)
        {
            var cells = row.Zip(widths, (cell, width) => Paint(cell.Text, cell.Tint) + new string(' ', width - cell.Text.Length));
            Line(string.Join("  ", cells).TrimEnd());
        }
    }

    public void Note(string text) => Write(terminal.Error, Secrets.Hide(text) + terminal.Error.NewLine);

    public void Warn(IEnumerable<string> warnings) =>
        warnings.Distinct().ToList().ForEach(text => Note($"{Paint("warning:", Tint.Yellow, terminal.ErrorIsScreen)} {text}"));

    public void Error(string text) => Note($"{Paint("error:", Tint.Red, terminal.ErrorIsScreen)} {text}");

    /// <summary>Says what is going on, until anything else is printed.</summary>
    public void Busy(string work)
    {
        lock (_writing)
        {
            Idle();
            _status = new(terminal, work);
        }
    }

    public void Idle()
    {
        lock (_writing)
        {
            _status?.Dispose();
            _status = null;
        }
    }

    public void Dispose() => Idle();

    public bool Ask(string question, CancellationToken cancellationToken)
    {
        Write(terminal.Error, $"{Paint(question, Tint.Bold, terminal.ErrorIsScreen)} [y/N] ");

        // The console's reader cannot be cancelled, so it is left behind.
        var answer = Task.Run(terminal.Input!.ReadLine, cancellationToken).WaitAsync(cancellationToken);
        try
        {
            return answer.GetAwaiter().GetResult()?.Trim().ToUpperInvariant() is "Y" or "YES";
        }
        catch (OperationCanceledException)
        {
            Note("");
            throw;
        }
    }

    private string Paint(string text, Tint tint, bool isScreen) =>
        isScreen && terminal.HasColor && tint != Tint.Plain && text is not "" ? $"\e[{(int)tint}m{text}\e[0m" : text;

    private void Write(TextWriter stream, string text)
    {
        lock (_writing)
        {
            Idle();
            stream.Write(text);
            stream.Flush();
        }
    }
}
