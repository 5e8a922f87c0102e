using System.Runtime.InteropServices;

namespace Keelson.Commands;

/// <summary>Turns the first Ctrl+C or SIGTERM into a cancellation, so that the work rolls back. A second ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _source;
    private readonly PosixSignalRegistration[] _signals;
    private int _count;

    public Interruption(Printer printer, CancellationToken cancellationToken)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Token = _source.Token;
        _signals = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM], signal => PosixSignalRegistration.Create(signal, Handle));

        void Handle(PosixSignalContext signal)
        {
            signal.Cancel = Interlocked.Increment(ref _count) == 1;
            printer.Idle();
            try
            {
                _source.Cancel();
            }
            catch (ObjectDisposedException)
            {
                // The command ended as the signal arrived.
            }
        }
    }

    public CancellationToken Token { get; }

    public void Dispose()
    {
        Array.ForEach(_signals, signal => signal.Dispose());
        _source.Dispose();
    }
}
