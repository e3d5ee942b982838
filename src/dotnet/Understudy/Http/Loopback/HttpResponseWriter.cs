using System.Net;
using System.Text;

namespace Understudy.Http;

/// <summary>Writes one response to a connection, passing on each piece of its body as soon as it has it.</summary>
internal sealed class HttpResponseWriter(Stream stream, CancellationToken stopping)
{
    private const int PieceSize = 16 * 1024;

    private static readonly HashSet<string> Framing =
        new(["Content-Length", "Transfer-Encoding", "Connection"], StringComparer.OrdinalIgnoreCase);

    public bool IsHead { get; init; }

    public bool CanChunk { get; init; }

    /// <returns>Whether the connection can take another request.</returns>
    public async Task<bool> WriteAsync(HttpResponseMessage response, bool keepAlive)
    {
        var status = response.StatusCode;
        var mayHaveBody = ReceivedContent.MayHaveBody(status);
        var length = response.Content.Headers.ContentLength;
        var isChunked = mayHaveBody && CanChunk && (length is null || response.Headers.TransferEncodingChunked == true);

        // A client takes a 1xx for a promise of more, and would wait for ever.
        keepAlive &= response.Headers.ConnectionClose != true && status >= HttpStatusCode.OK;

        List<string> lines =
        [
            $"HTTP/1.1 {(int)status} {response.ReasonPhrase}",
            .. response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
                .Where(static header => !Framing.Contains(header.Key))
                .SelectMany(static header => header.Value.Select(value => $"{header.Key}: {value}"))
                .Select(static line => line.ReplaceLineEndings(" ")),
            response.Headers.NonValidated.Contains("Date") ? "" : $"Date: {DateTimeOffset.UtcNow:R}",
            isChunked ? "Transfer-Encoding: chunked" : "",
            !isChunked && mayHaveBody && length is not null ? $"Content-Length: {length}" : "",
            keepAlive ? "" : "Connection: close",
        ];
        var head = string.Join("\r\n", lines.Where(static line => line.Length > 0)) + "\r\n\r\n";
        await stream.WriteAsync(Encoding.UTF8.GetBytes(head), stopping).ConfigureAwait(false);

        if (IsHead || !mayHaveBody)
        {
            return keepAlive;
        }

        // After a body that is not as long as announced, the client cannot find the next response.
        var written = await WriteBodyAsync(response.Content, isChunked).ConfigureAwait(false);
        return keepAlive && (isChunked || written == length);
    }

    private async Task<long> WriteBodyAsync(HttpContent content, bool isChunked)
    {
        var body = await content.ReadAsStreamAsync(stopping).ConfigureAwait(false);
        var piece = new byte[PieceSize];
        var written = 0L;

        int count;
        do
        {
            // The empty piece at the end is the last chunk.
            count = await body.ReadAsync(piece, stopping).ConfigureAwait(false);
            byte[] bytes = isChunked
                ? [.. Encoding.ASCII.GetBytes($"{count:x}\r\n"), .. piece.AsSpan(0, count), .. "\r\n"u8]
                : piece[..count];

            await stream.WriteAsync(bytes, stopping).ConfigureAwait(false);
            written += count;
        }
        while (count > 0);

        return written;
    }
}
