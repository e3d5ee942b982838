using System.Net;
using System.Net.Sockets;

namespace Understudy.Http;

/// <summary>Answers the requests of one client connection, one after another.</summary>
internal static class LoopbackConnection
{
    public static async Task ServeAsync(Socket socket, HttpMock mock, CancellationToken stopping)
    {
        using var owned = socket;
        using var closing = stopping.Register(socket.Dispose);

        try
        {
            socket.NoDelay = true;
            using var stream = new NetworkStream(socket);
            var reader = new HttpRequestReader(stream, $"http://{socket.LocalEndPoint}", stopping);
            while (await ExchangeAsync(reader, stream, mock, stopping).ConfigureAwait(false))
            {
            }

            socket.Shutdown(SocketShutdown.Send);
        }
        catch (Exception)
        {
            // The client left, the server stopped, or a body's stream failed. Each ends the connection.
        }
    }

    /// <returns>Whether the connection can take another request.</returns>
    private static async Task<bool> ExchangeAsync(
        HttpRequestReader reader, Stream stream, HttpMock mock, CancellationToken stopping)
    {
        RecordedRequest? request;
        try
        {
            request = await reader.ReadAsync().ConfigureAwait(false);
        }
        catch (InvalidDataException problem)
        {
            var failure = mock.Boundary.Fail(new($"The loopback server could not read a request: {problem.Message}"));
            using var refusal = Refusal(HttpStatusCode.BadRequest, failure);

            return await new HttpResponseWriter(stream, stopping)
                .WriteAsync(refusal, keepAlive: false).ConfigureAwait(false);
        }

        if (request is null)
        {
            return false;
        }

        using var response = await AnswerAsync(request, mock, stopping).ConfigureAwait(false);
        if (response is null)
        {
            // A client that gets no byte at all assumes a stale connection, and quietly sends the request again.
            await stream.WriteAsync("HTTP/1.1 "u8.ToArray(), stopping).ConfigureAwait(false);
            return false;
        }

        var asksToClose = request.Headers.GetValueOrDefault("Connection", "")
            .Contains("close", StringComparison.OrdinalIgnoreCase);
        var writer = new HttpResponseWriter(stream, stopping)
        {
            IsHead = request.Method == HttpMethod.Head,
            CanChunk = !reader.IsHttp10,
        };

        return await writer.WriteAsync(response, keepAlive: !reader.IsHttp10 && !asksToClose).ConfigureAwait(false);
    }

    /// <returns>Null for a transport error.</returns>
    private static async Task<HttpResponseMessage?> AnswerAsync(
        RecordedRequest request, HttpMock mock, CancellationToken stopping)
    {
        mock.Boundary.Scope?.MakeCurrent();
        try
        {
            return await mock.AnswerAsync(request, stopping).ConfigureAwait(false);
        }
        catch (UnderstudyException failure)
        {
            return Refusal(HttpStatusCode.NotImplemented, failure);
        }
        catch (Exception)
        {
            return null;
        }
    }

    private static HttpResponseMessage Refusal(HttpStatusCode status, UnderstudyException failure) =>
        new(status) { Content = new StringContent(failure.Message) };
}
