using System.Net.Http.Headers;

namespace Understudy.Http;

internal static class MediaTypes
{
    public const string Json = "application/json";
    public const string Binary = "application/octet-stream";

    public static MediaTypeHeaderValue Parse(string mediaType) =>
        MediaTypeHeaderValue.TryParse(mediaType, out var parsed)
        ? parsed
        : throw new ArgumentException(
            $"{ValuePrinter.Print(mediaType)} is not a media type, such as \"text/html\". The body comes first.",
            nameof(mediaType));

    public static string OfFile(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".JSON" => Json,
        ".XML" => "application/xml",
        ".YAML" or ".YML" => "application/yaml",
        ".PDF" => "application/pdf",
        ".ZIP" => "application/zip",
        ".TXT" => "text/plain",
        ".CSV" => "text/csv",
        ".HTML" or ".HTM" => "text/html",
        ".CSS" => "text/css",
        ".JS" => "text/javascript",
        ".PNG" => "image/png",
        ".JPG" or ".JPEG" => "image/jpeg",
        ".GIF" => "image/gif",
        ".SVG" => "image/svg+xml",
        _ => Binary,
    };
}
