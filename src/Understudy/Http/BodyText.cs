using System.IO.Compression;
using System.Net.Http.Headers;
using System.Text;

namespace Understudy.Http;

/// <summary>Gets from the bytes of a body to its text.</summary>
internal static class BodyText
{
    /// <summary>An unknown charset is taken for UTF-8.</summary>
    public static Encoding EncodingOf(MediaTypeHeaderValue? type)
    {
        try
        {
            return type?.CharSet?.Trim('"') is { } name
                ? CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)
                : Encoding.UTF8;
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return Encoding.UTF8;
        }
    }

    public static string Decode(byte[] body, MediaTypeHeaderValue? type)
    {
        using var reader = new StreamReader(new MemoryStream(body), EncodingOf(type));
        return reader.ReadToEnd();
    }

    /// <summary>Undoes a Content-Encoding. A body that is not what its header says is left as it was sent.</summary>
    public static byte[] Decompress(byte[] body, string? encodings)
    {
        try
        {
            return Enumerable.Reverse(encodings?.Split(',', StringSplitOptions.TrimEntries) ?? []).Aggregate(body, Undo);
        }
        catch (Exception exception) when (exception is InvalidDataException or InvalidOperationException or IOException)
        {
            return body;
        }
    }

    private static bool HasZLibHeader(byte[] body) =>
        body is [var first, var second, ..] && (first & 0x0F) == 8 && ((first << 8) | second) % 31 == 0;

    private static byte[] Undo(byte[] body, string encoding)
    {
        var packed = new MemoryStream(body);
        using Stream source = encoding.ToUpperInvariant() switch
        {
            "GZIP" or "X-GZIP" => new GZipStream(packed, CompressionMode.Decompress),
            "BR" => new BrotliStream(packed, CompressionMode.Decompress),

            // The standard asks for a zlib header, and many senders leave it out.
            "DEFLATE" when HasZLibHeader(body) => new ZLibStream(packed, CompressionMode.Decompress),
            "DEFLATE" => new DeflateStream(packed, CompressionMode.Decompress),
            _ => packed,
        };

        using var plain = new MemoryStream();
        source.CopyTo(plain);
        return plain.ToArray();
    }
}
