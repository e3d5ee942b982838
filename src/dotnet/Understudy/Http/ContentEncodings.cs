using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;

namespace Understudy.Http;

/// <param name="Bytes">The body without its encodings, or as it was sent if they cannot be undone.</param>
/// <param name="Problem">Why they cannot, or null.</param>
internal sealed record DecodedBody(byte[] Bytes, string? Problem);

/// <summary>Undoes the Content-Encoding of a request. Unlike the framework's streams, it notices a missing end.</summary>
internal static class ContentEncodings
{
    private const string AwsChunked = "aws-chunked";

    public static DecodedBody Undo(byte[] body, IReadOnlyDictionary<string, string> headers)
    {
        var encodings = headers.GetValueOrDefault("Content-Encoding", "").Split(',', StringSplitOptions.TrimEntries);

        // S3 clients frame the finished body, wherever they list that, and some do not list it.
        var isFramed = encodings.Contains(AwsChunked, StringComparer.OrdinalIgnoreCase)
            || headers.GetValueOrDefault("X-Amz-Content-SHA256", "").StartsWith("STREAMING-", StringComparison.Ordinal);
        var (bytes, current) = (body, AwsChunked);

        try
        {
            bytes = isFramed && body.Length > 0 ? Unframe(body) : body;
            foreach (var encoding in Enumerable.Reverse(encodings))
            {
                current = encoding;
                bytes = bytes.Length > 0 ? Decompress(bytes, encoding) : bytes;
            }

            return new(bytes, null);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            var problem = exception is EndOfStreamException
                ? $"its {current} data has no end. Dispose the stream that writes it before sending."
                : $"it is not the {current} data that Content-Encoding announces.";

            return new(body, problem);
        }
    }

    private static byte[] Decompress(byte[] body, string encoding)
    {
        var packed = new MemoryStream(body);

        return encoding.ToUpperInvariant() switch
        {
            "GZIP" or "X-GZIP" => Whole(new GZipStream(packed, CompressionMode.Decompress), body, EndsAsGzip),
            "BR" => Unbrotli(body),

            // The standard asks for a zlib header, and many senders leave it out.
            "DEFLATE" when HasZLibHeader(body) =>
                Whole(new ZLibStream(packed, CompressionMode.Decompress), body, EndsAsZLib),
            "DEFLATE" => Whole(new DeflateStream(packed, CompressionMode.Decompress), body, static (_, _) => true),
            _ => body,
        };
    }

    private static byte[] Whole(Stream source, byte[] packed, Func<byte[], byte[], bool> hasEnd)
    {
        using var plain = new MemoryStream();
        using (source)
        {
            source.CopyTo(plain);
        }

        var bytes = plain.ToArray();
        return packed.Length >= sizeof(uint) && hasEnd(packed, bytes) ? bytes : throw new EndOfStreamException();
    }

    private static bool HasZLibHeader(byte[] body) =>
        body is [var first, var second, ..] && (first & 0x0F) == 8 && ((first << 8) | second) % 31 == 0;

    /// <summary>It ends with the length of its last member, which is the whole unless there are several.</summary>
    private static bool EndsAsGzip(byte[] packed, byte[] plain) =>
        BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4)) is var length
        && (length == plain.Length || (length < plain.Length && packed.AsSpan(1).IndexOf<byte>([0x1F, 0x8B, 8]) >= 0));

    /// <summary>It ends with the Adler-32 sum.</summary>
    private static bool EndsAsZLib(byte[] packed, byte[] plain)
    {
        const uint Modulus = 65_521;

        var (low, high) = (1u, 0u);
        foreach (var value in plain)
        {
            low = (low + value) % Modulus;
            high = (high + low) % Modulus;
        }

        return BinaryPrimitives.ReadUInt32BigEndian(packed.AsSpan(^4)) == ((high << 16) | low);
    }

    private static byte[] Unbrotli(ReadOnlySpan<byte> packed)
    {
        using var decoder = default(BrotliDecoder);
        var plain = new ArrayBufferWriter<byte>();

        while (true)
        {
            var status = decoder.Decompress(packed, plain.GetSpan(4096), out var read, out var written);
            packed = packed[read..];
            plain.Advance(written);

            switch (status)
            {
                case OperationStatus.Done:
                    return plain.WrittenSpan.ToArray();
                case OperationStatus.NeedMoreData:
                    throw new EndOfStreamException();
                case OperationStatus.InvalidData:
                    throw new InvalidDataException();
            }
        }
    }

    /// <summary>A chunk is its size in hex, perhaps a signature, and its bytes. The last is empty.</summary>
    private static byte[] Unframe(ReadOnlySpan<byte> framed)
    {
        using var plain = new MemoryStream();

        while (framed.IndexOf("\r\n"u8) is >= 0 and var lineEnd)
        {
            var digits = framed[..framed.IndexOfAny(";\r"u8)];
            framed = framed[(lineEnd + 2)..];

            if (!int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var size))
            {
                break;
            }

            if (size == 0)
            {
                return plain.ToArray();
            }

            if (size < 0 || size > framed.Length || !framed[size..].StartsWith("\r\n"u8))
            {
                break;
            }

            plain.Write(framed[..size]);
            framed = framed[(size + 2)..];
        }

        throw new InvalidDataException();
    }
}
