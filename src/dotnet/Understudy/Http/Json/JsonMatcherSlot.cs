using System.Text.Json;
using Understudy.Boundaries;

namespace Understudy.Http;

/// <summary>A matcher that stands in a JSON pattern.</summary>
internal sealed class JsonMatcherSlot(GivenMatcher given, Func<JsonElement, Type, object?> deserialize) : IOpaque
{
    public CallPart Examine(string path, JsonElement element)
    {
        try
        {
            var value = given.ValueType is { } type && type != typeof(object)
                ? deserialize(element, type)
                : Plain(element);
            return new(path, given.Matcher, value);
        }
        catch (Exception exception)
        {
            // A converter or a constructor of the user's may throw anything.
            var hasParts = element.ValueKind is JsonValueKind.Object or JsonValueKind.Array;
            var reason = exception is JsonException && !hasParts ? "" : $": {exception.Message}";

            return CallPart.Failed(path, $"expected {given}, got {ValuePrinter.Print(element)}, "
                + $"which cannot be read as {TypeNames.Of(given.ValueType ?? typeof(object))}{reason}");
        }
    }

    public string Describe() => given.ToString();

    /// <summary>The value as a test would write it, for a matcher that has no type.</summary>
    private static object? Plain(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Number when element.TryGetInt32(out var number) => number,
        JsonValueKind.Number when element.TryGetInt64(out var number) => number,
        JsonValueKind.Number => element.GetDouble(),
        JsonValueKind.Array => element.EnumerateArray().Select(Plain).ToList(),
        JsonValueKind.Object =>
            new DocumentObject(
                element.EnumerateObject().Select(static property => (property.Name, Plain(property.Value)))),
        _ => JsonModel.From(element),
    };
}
