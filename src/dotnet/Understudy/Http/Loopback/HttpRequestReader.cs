using System.Buffers;
using System.Globalization;
using System.IO.Pipelines;
using System.Text;

namespace Understudy.Http;

/// <summary>
/// Reads HTTP/1.x requests from a connection. It is written here because HttpListener cannot bind to a port of the
/// system's choosing, and Kestrel would tie the package to ASP.NET Core.
/// </summary>
internal sealed class HttpRequestReader(Stream stream, string origin, CancellationToken stopping)
{
    private const int LongestLine = 1 << 20;

    private readonly PipeReader _input = PipeReader.Create(stream);

    /// <summary>Whether the latest request came from a client that knows no chunks.</summary>
    public bool IsHttp10 { get; private set; }

    /// <summary>The next request, or null if the client has finished.</summary>
    /// <exception cref="InvalidDataException">It is malformed.</exception>
    /// <exception cref="EndOfStreamException">The client left half-way.</exception>
    public async Task<RecordedRequest?> ReadAsync()
    {
        if (!await HasRequestAsync().ConfigureAwait(false))
        {
            return null;
        }

        var (method, url) = ParseRequestLine(await ReadLineAsync().ConfigureAwait(false));
        var headers = await ReadHeadersAsync().ConfigureAwait(false);

        if (Header("Expect")?.Equals("100-continue", StringComparison.OrdinalIgnoreCase) == true && !IsHttp10)
        {
            await stream.WriteAsync("HTTP/1.1 100 Continue\r\n\r\n"u8.ToArray(), stopping).ConfigureAwait(false);
        }

        using var body = new MemoryStream();
        if (Header("Transfer-Encoding")?.EndsWith("chunked", StringComparison.OrdinalIgnoreCase) == true)
        {
            await ReadChunksAsync(body).ConfigureAwait(false);
        }
        else if (Header("Content-Length") is { } length)
        {
            await CopyAsync(ParseLength(length, NumberStyles.None), body).ConfigureAwait(false);
        }

        if (Header("Host") is null && !IsHttp10)
        {
            throw new InvalidDataException("an HTTP/1.1 request must have a Host header.");
        }

        return new(method, url, headers, body.ToArray()) { CameOverLoopback = true };

        string? Header(string name) =>
            headers.Find(header => header.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
    }

    private static int ParseLength(string text, NumberStyles style) =>
        int.TryParse(text, style, CultureInfo.InvariantCulture, out var length) && length >= 0
            ? length
            : throw new InvalidDataException($"{ValuePrinter.Print(text)} is not a length below 2 GB.");

    private static int ChunkSize(string line) => ParseLength(line.Split(';')[0], NumberStyles.HexNumber);

    private (HttpMethod Method, Uri Url) ParseRequestLine(string line)
    {
        try
        {
            if (line.Split(' ') is [var method, var target, var version and ("HTTP/1.1" or "HTTP/1.0")]
                && new Uri(target switch { "*" => origin, ['/', ..] => origin + target, _ => target })
                    is { Scheme: "http" } url)
            {
                IsHttp10 = version == "HTTP/1.0";
                return (HttpMethod.Parse(method), url);
            }
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            // The method or the URL is malformed, which is reported below.
        }

        throw new InvalidDataException($"{ValuePrinter.Print(line)} is not an HTTP/1.1 request line.");
    }

    /// <summary>
    /// Waits for a request's first byte, skipping the empty lines that some clients send after a body.
    /// </summary>
    private async Task<bool> HasRequestAsync()
    {
        const byte TlsHandshake = 0x16;

        while (true)
        {
            var buffer = (await _input.ReadAsync(stopping).ConfigureAwait(false)).Buffer;
            switch (buffer.IsEmpty ? -1 : buffer.Slice(0, 1).ToArray()[0])
            {
                case -1:
                    return false;
                case TlsHandshake:
                    throw new InvalidDataException($"the client speaks TLS. Point it at {origin}, without https.");
                case '\r' or '\n':
                    _input.AdvanceTo(buffer.GetPosition(1));
                    break;
                default:
                    _input.AdvanceTo(buffer.Start);
                    return true;
            }
        }
    }

    private async Task<List<(string Name, string Value)>> ReadHeadersAsync()
    {
        List<(string Name, string Value)> headers = [];
        while (await ReadLineAsync().ConfigureAwait(false) is { Length: > 0 } line)
        {
            headers.Add(line.Split(':', 2) is [{ Length: > 0 } name, var value]
                ? (name, value.Trim(' ', '\t'))
                : throw new InvalidDataException($"{ValuePrinter.Print(line)} is not a header."));
        }

        return headers;
    }

    private async Task ReadChunksAsync(MemoryStream body)
    {
        while (ChunkSize(await ReadLineAsync().ConfigureAwait(false)) is > 0 and var size)
        {
            await CopyAsync(size, body).ConfigureAwait(false);
            if (await ReadLineAsync().ConfigureAwait(false) != "")
            {
                throw new InvalidDataException(
                    $"a chunk is longer than the {Wording.Count(size, "byte")} that it announced.");
            }
        }

        // Trailers.
        await ReadHeadersAsync().ConfigureAwait(false);
    }

    private async Task<string> ReadLineAsync()
    {
        while (true)
        {
            var result = await _input.ReadAsync(stopping).ConfigureAwait(false);
            var buffer = result.Buffer;
            if (buffer.PositionOf((byte)'\n') is { } end)
            {
                var line = Encoding.UTF8.GetString(buffer.Slice(0, end)).TrimEnd('\r');
                _input.AdvanceTo(buffer.GetPosition(1, end));
                return line;
            }

            if (result.IsCompleted || buffer.Length > LongestLine)
            {
                throw result.IsCompleted
                    ? new EndOfStreamException()
                    : new InvalidDataException("a line is longer than 1 MB.");
            }

            _input.AdvanceTo(buffer.Start, buffer.End);
        }
    }

    private async Task CopyAsync(long count, MemoryStream body)
    {
        while (count > 0)
        {
            var buffer = (await _input.ReadAsync(stopping).ConfigureAwait(false)).Buffer;
            var part = buffer.IsEmpty
                ? throw new EndOfStreamException()
                : buffer.Slice(0, Math.Min(count, buffer.Length));

            foreach (var segment in part)
            {
                body.Write(segment.Span);
            }

            count -= part.Length;
            _input.AdvanceTo(part.End);
        }
    }
}
