using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Understudy;

/// <summary>
/// Turns JSON into plain values for the engine: <see cref="DocumentObject"/>, lists, strings, booleans,
/// <see cref="DocumentNumber"/> and null. So property order, white space and escapes do not matter.
/// </summary>
internal static class JsonModel
{
    private const string JsonNetValue = "Newtonsoft.Json.Linq.JValue";

    private static readonly JsonDocumentOptions Reading = new() { MaxDepth = 512 };

    /// <summary>Reads JSON text. It throws <see cref="JsonException"/> if the text is not valid.</summary>
    public static object? Parse(string json) => From(JsonText.Parse(json.TrimStart('\uFEFF'), Reading));

    public static bool Reads(Type type) =>
        type == typeof(JsonElement)
        || type == typeof(JsonDocument)
        || type.IsAssignableTo(typeof(JsonNode))
        || type.FullName is "Newtonsoft.Json.Linq.JObject" or "Newtonsoft.Json.Linq.JArray" or JsonNetValue;

    /// <summary>Json.NET's strings, numbers and the like pass for collections, and enumerate as empty ones.</summary>
    public static bool IsScalar(object? value) => value?.GetType().FullName == JsonNetValue;

    /// <summary>Reads a value of a type that it <see cref="Reads"/>. Placeholders in nodes are kept.</summary>
    public static object? From(object? json) => json switch
    {
        null => null,
        JsonObject node => new DocumentObject(node.Select(pair => (pair.Key, From(pair.Value)))),
        JsonArray node => node.Select(From).ToList(),
        JsonValue node when node.TryGetValue(out object? held) && held is string or JsonElement =>
            held as string ?? From(held),
        JsonNode node => Parse(node.ToJsonString()),
        JsonDocument document => From(document.RootElement),
        JsonElement element => From(element),
        _ when IsScalar(json) => FromScalar(WrapperModel.Call(json, "get_Value")),
        _ => Parse($"{json}"),
    };

    private static object? FromScalar(object? value) =>
        value is IFormattable number && Tolerances.Number(value) is { } size && double.IsFinite(size)
            ? new DocumentNumber(number.ToString(null, CultureInfo.InvariantCulture))
            : value;

    private static object? From(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object =>
            new DocumentObject(element.EnumerateObject().Select(property => (property.Name, From(property.Value)))),
        JsonValueKind.Array => element.EnumerateArray().Select(From).ToList(),
        JsonValueKind.String => element.GetString(),
        JsonValueKind.Number => new DocumentNumber(element.GetRawText()),
        JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
        JsonValueKind.Null => null,

        // What TryGetProperty leaves behind is not a null that the document has.
        _ => JsonValueKind.Undefined,
    };
}

/// <summary>
/// An object of a JSON or YAML document. Its keys read as members in a path. The last duplicate wins.
/// </summary>
internal sealed class DocumentObject : Dictionary<string, object?>
{
    public DocumentObject(IEnumerable<(string Name, object? Value)> properties)
    {
        foreach (var (name, value) in properties)
        {
            this[name] = value;
        }
    }
}

/// <summary>A number of a document, of any size and precision. 1, 1.0 and 10e-1 are the same number.</summary>
internal readonly struct DocumentNumber : IEquatable<DocumentNumber>
{
    private readonly string _text;
    private readonly string _digits;
    private readonly BigInteger _exponent;

    public DocumentNumber(string text)
    {
        var parts = text.TrimStart('-', '+').Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var digits = parts[0].Replace(".", "", StringComparison.Ordinal);
        var significant = digits.Trim('0');

        _text = text;
        _digits = significant.Length > 0 && text[0] == '-' ? "-" + significant : significant;
        _exponent = significant.Length == 0
            ? 0
            : (parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0)
                + (point < 0 ? digits.Length : point) - digits.TrimEnd('0').Length;
    }

    public double ToDouble() => double.Parse(_text, CultureInfo.InvariantCulture);

    /// <summary>The number with the 28 digits of a decimal, if it is within their range.</summary>
    public decimal? ToDecimal() =>
        _exponent > -28 && decimal.TryParse(_text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    public bool Equals(DocumentNumber other) => _digits == other._digits && _exponent == other._exponent;

    public override bool Equals(object? obj) => obj is DocumentNumber other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(_digits, _exponent);

    public override string ToString() => _text;
}
