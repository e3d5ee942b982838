using System.Text.Json;
using Understudy.Boundaries;
using Understudy.Mocking;

namespace Understudy.Http;

/// <summary>The JSON bodies that a setup takes. Matchers judge their own places, and the engine all the rest.</summary>
internal sealed class JsonPattern
{
    private static readonly JsonDocumentOptions Reading = new() { MaxDepth = 512 };

    private readonly object? _expected;
    private readonly bool _allowsMore;

    /// <param name="model">What <see cref="JsonModel"/> made of the wanted JSON.</param>
    /// <param name="slots">The matchers, by the strings that mark their places.</param>
    /// <param name="allowsMore">Whether objects may have properties that the pattern does not name.</param>
    public JsonPattern(object? model, Dictionary<string, JsonMatcherSlot> slots, bool allowsMore)
    {
        (_expected, _allowsMore) = (WithHoles(model), allowsMore);

        object? WithHoles(object? node) => node switch
        {
            string text when slots.TryGetValue(text, out var slot) => slot,
            DocumentObject members =>
                new DocumentObject(members.Select(member => (member.Key, WithHoles(member.Value)))),
            List<object?> items => items.ConvertAll(WithHoles),
            _ => node,
        };
    }

    /// <summary>The path of a property that valid JSON has more than once, or null.</summary>
    public static string? RepeatedIn(string json) => Repeated(JsonText.Parse(json, Reading), "$").FirstOrDefault();

    public IEnumerable<CallPart> Examine(RecordedRequest request)
    {
        try
        {
            var body = JsonText.Parse(request.Body, Reading);
            if (Repeated(body, "$").FirstOrDefault() is { } path)
            {
                return [CallPart.Failed(path, "sent more than once, and servers differ on which one counts")];
            }

            List<CallPart> parts = [];
            var (expected, actual) = Align(_expected, body, "$", parts);

            return [.. parts, new("$", new EqualMatcher(expected), actual)];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return [CallPart.Failed("body", $"expected JSON, got {ValuePrinter.Print(request.Body)}")];
        }
    }

    public override string ToString() => $"JSON {(_allowsMore ? "containing " : "")}{ValuePrinter.Print(_expected)}";

    private static IEnumerable<string> Repeated(JsonElement element, string path)
    {
        HashSet<string> names = [];

        return element.ValueKind switch
        {
            JsonValueKind.Array => element.EnumerateArray().SelectMany((item, i) => Repeated(item, $"{path}[{i}]")),
            JsonValueKind.Object => element.EnumerateObject().SelectMany(property =>
                names.Add(property.Name)
                    ? Repeated(property.Value, path + Step(property.Name))
                    : [path + Step(property.Name)]),
            _ => [],
        };
    }

    private static string Step(string name) =>
        name.Length > 0 && !char.IsDigit(name[0])
        && name.All(static letter => char.IsLetterOrDigit(letter) || letter == '_')
            ? "." + name
            : $"[{ValuePrinter.Print(name)}]";

    /// <summary>Gives both sides without the places that a matcher judges or that the pattern leaves open.</summary>
    private (object? Expected, object? Actual) Align(
        object? expected, JsonElement actual, string path, List<CallPart> parts)
    {
        switch (expected, actual.ValueKind)
        {
            case (JsonMatcherSlot slot, _):
                parts.Add(slot.Examine(path, actual));
                return (slot, slot);

            case (Omissible omissible, _):
                return Align(omissible.Value, actual, path, parts);

            case (DocumentObject members, JsonValueKind.Object):
                var wanted = new DocumentObject(members
                    .Where(static pair => pair.Value is not Omissible)
                    .Select(static pair => (pair.Key, pair.Value)));
                var got = new DocumentObject([]);
                foreach (var property in actual.EnumerateObject())
                {
                    if (members.TryGetValue(property.Name, out var member))
                    {
                        (wanted[property.Name], got[property.Name]) =
                            Align(member, property.Value, path + Step(property.Name), parts);
                    }
                    else if (!_allowsMore)
                    {
                        got[property.Name] = JsonModel.From(property.Value);
                    }
                }

                return (wanted, got);

            case (List<object?> items, JsonValueKind.Array):
                var pairs = actual.EnumerateArray()
                    .Select((item, i) => Align(items.ElementAtOrDefault(i), item, $"{path}[{i}]", parts))
                    .ToList();

                return (
                    items.Select((item, i) => i < pairs.Count ? pairs[i].Expected : item).ToList(),
                    pairs.ConvertAll(static pair => pair.Actual));

            default:
                return (expected, JsonModel.From(actual));
        }
    }
}

/// <summary>A property that the serializer's options leave out. If it is sent, it must have this value.</summary>
internal sealed record Omissible(object? Value) : IOpaque
{
    public string Describe() => $"{ValuePrinter.Print(Value)} or absent";
}
