using System.Diagnostics;

namespace Keelson.Infrastructure;

/// <summary>Shows long work: on a screen, as a line that counts the seconds until it ends; elsewhere, as a plain line.</summary>
public sealed class StatusLine : IDisposable
{
    private const string Erase = "\r\e[K";
    private const string Frames = @"|/-\";

    private readonly Lock _drawing = new();
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly TextWriter _stream;
    private Timer? _timer;

    /// <summary>Starts to show some work.</summary>
    public StatusLine(Terminal terminal, string work)
    {
        _stream = terminal.Error;
        if (!terminal.ErrorIsScreen)
        {
            _stream.WriteLine($"{work}...");
            return;
        }

        lock (_drawing)
        {
            _timer = new(_ => Draw(work), null, TimeSpan.Zero, TimeSpan.FromMilliseconds(125));
        }
    }

    /// <summary>Takes the line away.</summary>
    public void Dispose()
    {
        lock (_drawing)
        {
            _stream.Write(_timer is null ? "" : Erase);
            _timer?.Dispose();
            _timer = null;
        }
    }

    // With wrapping off while it is written, a line that is too long for the screen can still be erased.
    private void Draw(string work)
    {
        lock (_drawing)
        {
            var elapsed = Stopwatch.GetElapsedTime(_started);
            var frame = Frames[elapsed.Milliseconds / 125 % Frames.Length];
            _stream.Write(_timer is null ? "" : $"{Erase}\e[?7l{frame} {work} ({(int)elapsed.TotalSeconds} s)\e[?7h");
        }
    }
}
