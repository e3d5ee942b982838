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
        // A byte-order mark settles what the header leaves open. It must not make up for a wrong charset.
        var encoding = EncodingOf(type);
        var trustsMark = type?.CharSet is null || encoding is UnicodeEncoding or UTF32Encoding;

        using var reader = new StreamReader(new MemoryStream(body), encoding, trustsMark);
        return reader.ReadToEnd();
    }
}
