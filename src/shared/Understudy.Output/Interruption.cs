using System.Runtime.InteropServices;

namespace Understudy.Output;

/// <summary>
/// While it lives, a signal to stop cancels <see cref="Token"/>, and takes effect once it is disposed.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    // A disk that hangs must not make the process deaf to Ctrl-C.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    // Never disposed: it has no timer, and a handler may still be on its way.
    private readonly CancellationTokenSource _source = new();
    private readonly TaskCompletionSource _ended = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations = Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, _ =>
        {
            _source.Cancel();
            _ended.Task.Wait(Patience);
        }));

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        _ended.TrySetResult();

        // The signal now ends the process, with the status by which a shell or make knows to stop as well.
        if (_source.IsCancellationRequested)
        {
            Thread.Sleep(Grace);
        }

        Array.ForEach(_registrations, registration => registration.Dispose());
    }
}
