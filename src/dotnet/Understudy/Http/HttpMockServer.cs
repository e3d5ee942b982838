using System.Net;
using System.Net.Sockets;
using Understudy.Http;

namespace Understudy;

/// <summary>An HTTP/1.1 server on 127.0.0.1 that answers from the setups of an <see cref="HttpMock"/>.</summary>
public sealed class HttpMockServer : IDisposable, IAsyncDisposable
{
    // A callback that ignores its token must not keep the test from ending.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly TcpListener _listener = new(IPAddress.Loopback, port: 0);
    private readonly CancellationTokenSource _stopping = new();
    private readonly Task _serving;

    internal HttpMockServer(HttpMock mock)
    {
        // The system picks the port as it binds it, so nobody can take it in between.
        _listener.Start();
        BaseAddress = new($"http://{_listener.LocalEndpoint}{mock.BaseAddress?.AbsolutePath ?? "/"}");

        // A request belongs to the test that last set the mock up, not to the one that started the server.
        using (ExecutionContext.SuppressFlow())
        {
            _serving = Task.Run(() => ServeAsync(mock, _stopping.Token));
        }
    }

    /// <summary>
    /// Where it listens, such as <c>http://127.0.0.1:49152/</c>, with the path of the mock's base address.
    /// </summary>
    public Uri BaseAddress { get; }

    /// <summary>Frees the port and closes every connection.</summary>
    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    /// <inheritdoc cref="Dispose"/>
    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync().ConfigureAwait(false);
        _listener.Dispose();
        await _serving.WaitAsync(Patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static bool IsClientGone(Exception exception) =>
        exception is SocketException { SocketErrorCode: SocketError.ConnectionAborted or SocketError.ConnectionReset };

    private async Task ServeAsync(HttpMock mock, CancellationToken stopping)
    {
        List<Task> connections = [];
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                var socket = await _listener.AcceptSocketAsync(stopping).ConfigureAwait(false);
                connections.RemoveAll(static connection => connection.IsCompleted);
                connections.Add(Task.Run(
                    () => LoopbackConnection.ServeAsync(socket, mock, stopping),
                    CancellationToken.None));
            }
            catch (Exception exception) when (stopping.IsCancellationRequested || IsClientGone(exception))
            {
                // The server is stopping, or a client gave up before it was accepted.
            }
            catch (SocketException exception)
            {
                mock.Boundary.Fail(FailureReport.AsFailure(exception, "The loopback server"));
                break;
            }
        }

        await Task.WhenAll(connections).ConfigureAwait(false);
    }
}
