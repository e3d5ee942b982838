using System.Net;
using System.Net.Http.Headers;
using System.Text;

namespace Understudy.Http;

/// <summary>Reads the fields of a query string or a form.</summary>
internal static class FormFields
{
    public static List<(string Name, string Value)> ParseUrlEncoded(string text) =>
    [
        .. text.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(static pair => pair.Split('=', 2))
            .Select(
                static pair => (WebUtility.UrlDecode(pair[0]), pair.Length > 1 ? WebUtility.UrlDecode(pair[1]) : "")),
    ];

    /// <summary>Null if the body is no form.</summary>
    public static List<(string Name, string Value)>? Parse(byte[] body, MediaTypeHeaderValue? type) =>
        type?.MediaType?.ToUpperInvariant() switch
        {
            "APPLICATION/X-WWW-FORM-URLENCODED" => ParseUrlEncoded(BodyText.Decode(body, type)),
            "MULTIPART/FORM-DATA" when Boundary(type) is { } boundary => [.. ParseMultipart(body, boundary)],
            _ => null,
        };

    private static string? Boundary(MediaTypeHeaderValue type) => type.Parameters
        .FirstOrDefault(static parameter => parameter.Name.Equals("boundary", StringComparison.OrdinalIgnoreCase))
        ?.Value?.Trim('"');

    private static IEnumerable<(string Name, string Value)> ParseMultipart(byte[] body, string boundary)
    {
        // Latin-1 maps bytes to characters one to one, so each part can be decoded in its own charset afterwards.
        foreach (var part in ("\r\n" + Encoding.Latin1.GetString(body)).Split("\r\n--" + boundary).Skip(1))
        {
            if (part.Split("\r\n\r\n", 2) is [var head, var content]
                && ContentDispositionHeaderValue.TryParse(Header(head, "Content-Disposition:"), out var disposition)
                && disposition.Name is { } name)
            {
                var type = MediaTypeHeaderValue.TryParse(Header(head, "Content-Type:"), out var parsed) ? parsed : null;
                yield return (name.Trim('"'), BodyText.Decode(Encoding.Latin1.GetBytes(content), type));
            }
        }
    }

    private static string? Header(string head, string prefix) =>
        Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(head)).Split("\r\n")
            .FirstOrDefault(line => line.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))?[prefix.Length..];
}
