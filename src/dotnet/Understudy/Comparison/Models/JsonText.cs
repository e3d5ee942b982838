using System.Text.Json;

namespace Understudy;

/// <summary>What .NET 10 has as <c>JsonElement.Parse</c>.</summary>
internal static class JsonText
{
    public static JsonElement Parse(string json, JsonDocumentOptions options)
    {
        using var document = JsonDocument.Parse(json, options);
        return document.RootElement.Clone();
    }
}
