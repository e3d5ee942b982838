using System.IO.Compression;
using System.Net;

namespace Understudy;

internal static class HttpRules
{
    private static readonly TimeSpan BodyPatience = TimeSpan.FromSeconds(1);

    public static Finding? Status(HttpStatusCode expected, HttpResponseMessage? actual) =>
        actual?.StatusCode == expected ? null : Mismatch($"status {Name(expected)}", actual);

    public static Finding? StatusBetween(int low, int high, string kind, HttpResponseMessage? actual) =>
        (int?)actual?.StatusCode >= low && (int)actual.StatusCode <= high
            ? null
            : Mismatch($"{kind} status ({low}-{high})", actual);

    public static async Task<Finding?> Body(HttpResponseMessage? actual, Func<string, Finding?> rule)
    {
        if (actual is null)
        {
            return Finding.Expected("a response", null);
        }

        try
        {
            return rule(await ReadAsync(actual, default).ConfigureAwait(false)) is { } finding
                ? new($"{finding.Detail}\nin the body of {Summary(actual)}")
                : null;
        }
        catch (InvalidDataException exception)
        {
            var encodings = string.Join(", ", actual.Content.Headers.ContentEncoding);
            return new($"the body of {Summary(actual)} cannot be read as {encodings}: {exception.Message}", exception);
        }
    }

    private static Finding Mismatch(string wanted, HttpResponseMessage? actual) =>
        actual is null
            ? Finding.Expected(wanted, null)
            : new($"expected {wanted}, got {Summary(actual)}{BodyOf(actual)}");

    private static string Summary(HttpResponseMessage response) =>
        Name(response.StatusCode)
        + (response.RequestMessage is { } request ? $" for {request.Method} {request.RequestUri}" : "");

    private static string Name(HttpStatusCode status) =>
        Enum.IsDefined(status) ? $"{(int)status} {status}" : $"{(int)status}";

    /// <summary>The body often says why the status is wrong. One that streams on, or is gone, is left out.</summary>
    private static string BodyOf(HttpResponseMessage response)
    {
        try
        {
            using var patience = new CancellationTokenSource(BodyPatience);
            var body = Task.Run(() => ReadAsync(response, patience.Token))
                .WaitAsync(BodyPatience).GetAwaiter().GetResult();
            return body.Length == 0 ? "" : $"\nbody: {StringPrinter.Escape(body, PrintOptions.Current.MaxLength)}";
        }
        catch (Exception)
        {
            return "";
        }
    }

    /// <summary>
    /// The text of the body. A test server's client leaves it compressed, and no text would be found in that. This
    /// buffers the content, so the test can still read it.
    /// </summary>
    private static async Task<string> ReadAsync(HttpResponseMessage response, CancellationToken cancellationToken)
    {
        var content = response.Content;
        var bytes = await content.ReadAsByteArrayAsync(cancellationToken).ConfigureAwait(false);
        var encodings = content.Headers.ContentEncoding.Reverse();

        using var plain = new StreamContent(encodings.Aggregate((Stream)new MemoryStream(bytes), Decompressed));
        plain.Headers.ContentType = content.Headers.ContentType;
        return await plain.ReadAsStringAsync(cancellationToken).ConfigureAwait(false);
    }

    private static Stream Decompressed(Stream body, string encoding) => encoding.ToUpperInvariant() switch
    {
        "GZIP" or "X-GZIP" => new GZipStream(body, CompressionMode.Decompress),
        "BR" => new BrotliStream(body, CompressionMode.Decompress),
        "DEFLATE" => new ZLibStream(body, CompressionMode.Decompress),
        "ZSTD" or "COMPRESS" => throw new InvalidDataException($"Understudy cannot decompress {encoding}."),
        _ => body,
    };
}
