using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Understudy.Boundaries;

namespace Understudy.Http;

/// <summary>Turns the JSON and the objects that a test writes into patterns and replies.</summary>
internal static class JsonBodies
{
    public const string NeedsReflection =
        "It serializes by reflection. In a trimmed or NativeAOT program, pass JSON text or a JsonTypeInfo.";

    /// <summary>Throws an error that names the remedy if the text is not JSON.</summary>
    public static string Validated(string? json, string remedy)
    {
        try
        {
            _ = JsonModel.Parse(json ??= "null");
            return json;
        }
        catch (JsonException exception)
        {
            throw new ArgumentException(
                $"{ValuePrinter.Print(json)} is not JSON: {exception.Message} {remedy}", nameof(json), exception);
        }
    }

    public static JsonPattern Pattern(string? json, bool allowsMore)
    {
        json = Validated(json, "To match plain text, use WithBody.");

        return JsonPattern.RepeatedIn(json.TrimStart('\uFEFF')) is { } path
            ? throw new ArgumentException($"The JSON has {path} more than once. Keep one.", nameof(json))
            : new(JsonModel.Parse(json), [], allowsMore);
    }

    /// <summary>Serializes the value, with a marker in the place of each matcher.</summary>
    [RequiresUnreferencedCode(NeedsReflection)]
    [RequiresDynamicCode(NeedsReflection)]
    [SuppressMessage("Performance", "CA1869", Justification = "The converters hold the matchers of one setup.")]
    public static JsonPattern Pattern(object? value, JsonSerializerOptions? options, bool allowsMore)
    {
        var reading = JsonContracts.ForReading(options);
        var strictReading = options is null ? new(reading) { NumberHandling = JsonNumberHandling.Strict } : reading;
        var slots = new Dictionary<string, JsonMatcherSlot>();

        var writing = JsonContracts.ForPattern(options);
        writing.Converters.Insert(0, new MatcherWriter(Mark));

        var model = JsonModel.Parse(JsonSerializer.Serialize(value, writing));
        if (writing.DefaultIgnoreCondition != JsonIgnoreCondition.Never)
        {
            AddOmitted(model, JsonModel.Parse(JsonSerializer.Serialize(value, WithWholeAnonymousObjects(writing))));
        }

        return new(Placeholder.InUse ? MarkPlaceholders(value, model, writing, Mark) : model, slots, allowsMore);

        string Mark(object matcher)
        {
            var marker = Guid.NewGuid().ToString();
            slots[marker] = new(
                GivenMatcher.From(matcher)!, (element, type) => element.Deserialize(type, strictReading));
            return marker;
        }
    }

    /// <summary>A null or a zero in an anonymous object was written on purpose, whatever the options leave out.</summary>
    private static JsonSerializerOptions WithWholeAnonymousObjects(JsonSerializerOptions options) => new(options)
    {
        TypeInfoResolver = options.TypeInfoResolver!.WithAddedModifier(static type =>
        {
            foreach (var property in NamedValues.IsAnonymous(type.Type) ? type.Properties : [])
            {
                property.ShouldSerialize = static (_, _) => true;
            }
        }),
    };

    private static void AddOmitted(object? model, object? whole)
    {
        if ((model, whole) is (List<object?> items, List<object?> allItems))
        {
            items.Zip(allItems).ToList().ForEach(static pair => AddOmitted(pair.First, pair.Second));
        }
        else if ((model, whole) is (DocumentObject members, DocumentObject allMembers))
        {
            foreach (var (name, value) in allMembers)
            {
                if (!members.TryAdd(name, new Omissible(value)))
                {
                    AddOmitted(members[name], value);
                }
            }
        }
    }

    /// <summary>A placeholder has no type of its own for a converter to take, so it is found afterwards.</summary>
    private static object? MarkPlaceholders(
        object? value, object? model, JsonSerializerOptions options, Func<object, string> mark)
    {
        if (value is null || Placeholder.Is(value))
        {
            return value is null ? model : mark(value);
        }

        if (model is List<object?> items && value is IEnumerable elements)
        {
            var given = elements.Cast<object?>().ToList();
            return items.Select((item, i) => MarkPlaceholders(given.ElementAtOrDefault(i), item, options, mark)).ToList();
        }

        if (model is DocumentObject members)
        {
            var parts = value is IDictionary
                ? NamedValues.Of(value).Select(entry =>
                    (options.DictionaryKeyPolicy?.ConvertName(entry.Name) ?? entry.Name, entry.Value))
                : options.GetTypeInfo(value.GetType()).Properties.Select(part => (part.Name, part.Get?.Invoke(value)));

            foreach (var (name, part) in parts.Where(part => members.ContainsKey(part.Item1)))
            {
                members[name] = MarkPlaceholders(part, members[name], options, mark);
            }
        }

        return model;
    }

    private sealed class MatcherWriter(Func<object, string> mark) : JsonConverter<object>
    {
        public override bool CanConvert(Type typeToConvert) => GivenMatcher.IsMatcherType(typeToConvert);

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            writer.WriteStringValue(mark(value));
    }
}
