using System.Text.Json;
using Understudy.Cli.Files;
using Understudy.Cli.Templates.Data;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates.Schemas;

/// <summary>One check of data against a schema. A fault in the schema itself is a FormatException.</summary>
internal sealed partial class SchemaCheck(JsonElement root)
{
    private const int MaxDepth = 300;
    private const int MaxSteps = 1_000_000;

    private int _depth;
    private int _steps;

    /// <summary>The first fault of a value, which messages call <paramref name="name"/>; null if it has none.</summary>
    public Diagnostic? Judge(YamlNode node, JsonElement schema, string name)
    {
        if (schema.ValueKind is JsonValueKind.True or JsonValueKind.False)
        {
            return schema.GetBoolean() ? null : Fault(node.Location, $"{name} is not allowed; remove it");
        }

        if (++_depth > MaxDepth || ++_steps > MaxSteps)
        {
            throw new FormatException("the schema refers to itself without end; check its $ref keys");
        }

        var subject = new Subject(node, YamlValues.Of(node), name, schema);
        var fault = subject["$ref"] is { } reference
            ? Judge(node, Follow(reference.GetString()!), name)
            : schema.EnumerateObject()
                .OrderBy(keyword => keyword.Name is not ("type" or "additionalProperties"))
                .Select(keyword => Apply(keyword.Name, keyword.Value, subject))
                .FirstOrDefault(found => found is not null);

        _depth--;
        return fault;
    }

    private static Diagnostic Fault(Location? location, string message) => new(Severity.Error, location, message);

    private static Diagnostic? First(IEnumerable<Diagnostic?> faults) =>
        faults.FirstOrDefault(fault => fault is not null);

    private static List<JsonElement> OneOrMore(JsonElement rule) =>
        rule.ValueKind == JsonValueKind.Array ? [.. rule.EnumerateArray()] : [rule];

    private static bool HasType(object? value, string? type) => type switch
    {
        "null" => value is null,
        "boolean" => value is bool,
        "integer" => value is long || (value is double number && double.IsInteger(number)),
        "number" => value is long or double,
        "string" => value is string or ObjectValue,
        "array" => value is ListValue,
        "object" => value is MapValue,
        _ => throw new FormatException($"the schema has the unknown type {type}; correct it"),
    };

    private static bool AreEqual(object? value, JsonElement other) => (value, other.ValueKind) switch
    {
        (null, JsonValueKind.Null) or (true, JsonValueKind.True) or (false, JsonValueKind.False) => true,
        (long number, JsonValueKind.Number) => number == other.GetDouble(),
        (double number, JsonValueKind.Number) => number == other.GetDouble(),
        (string text, JsonValueKind.String) => text == other.GetString(),
        (ListValue list, JsonValueKind.Array) => list.Items.Count == other.GetArrayLength()
            && list.Items.Zip(other.EnumerateArray(), AreEqual).All(isEqual => isEqual),
        (MapValue map, JsonValueKind.Object) => map.Entries.Count == other.GetPropertyCount()
            && map.Entries.All(entry => other.TryGetProperty(entry.Key, out var twin) && AreEqual(entry.Value, twin)),
        _ => false,
    };

    private static Diagnostic? OnNumber(string keyword, JsonElement rule, double number, Subject subject)
    {
        // In draft 4, exclusiveMinimum is a switch on minimum.
        var exclusive = subject[keyword == "minimum" ? "exclusiveMinimum" : "exclusiveMaximum"];
        var isOpen = exclusive?.ValueKind == JsonValueKind.True;

        return rule.ValueKind is JsonValueKind.True or JsonValueKind.False ? null : (keyword, isOpen) switch
        {
            ("minimum", false) => subject.Must(number >= rule.GetDouble(), $"be at least {rule}"),
            ("maximum", false) => subject.Must(number <= rule.GetDouble(), $"be at most {rule}"),
            ("minimum" or "exclusiveMinimum", _) => subject.Must(number > rule.GetDouble(), $"be above {rule}"),
            ("maximum" or "exclusiveMaximum", _) => subject.Must(number < rule.GetDouble(), $"be below {rule}"),
            ("multipleOf", _) => subject.Must(
                number / rule.GetDouble() is var times && Math.Abs(times - Math.Round(times)) < 1e-9,
                $"be a multiple of {rule}"),
            _ => null,
        };
    }

    private static Diagnostic? OnText(string keyword, JsonElement rule, string text, Subject subject) => keyword switch
    {
        "minLength" =>
            subject.Must(text.EnumerateRunes().Count() >= rule.GetDouble(), $"have at least {rule} characters"),
        "maxLength" =>
            subject.Must(text.EnumerateRunes().Count() <= rule.GetDouble(), $"have at most {rule} characters"),
        "pattern" => subject.Must(GoRegex.IsMatch(rule.GetString() ?? "", text), $"match {rule}"),
        _ => null,
    };

    private Diagnostic? Apply(string keyword, JsonElement rule, Subject subject) => keyword switch
    {
        "type" => subject.Must(
            OneOrMore(rule).Any(type => HasType(subject.Value, type.GetString())),
            $"be of type {string.Join(" or ", OneOrMore(rule))}"),
        "const" => subject.Must(AreEqual(subject.Value, rule), $"be {rule}"),
        "enum" => subject.Must(
            rule.EnumerateArray().Any(choice => AreEqual(subject.Value, choice)),
            $"be one of {string.Join(", ", rule.EnumerateArray())}"),
        "allOf" => First(rule.EnumerateArray().Select(each => Judge(subject, each))),
        "anyOf" => subject.Must(rule.EnumerateArray().Any(each => Judge(subject, each) is null), "fit one of anyOf"),
        "oneOf" => subject.Must(
            rule.EnumerateArray().Count(each => Judge(subject, each) is null) == 1, "fit exactly one of oneOf"),
        "not" => subject.Must(Judge(subject, rule) is not null, "differ from what `not` describes"),
        "if" => subject[Judge(subject, rule) is null ? "then" : "else"] is { } branch ? Judge(subject, branch) : null,
        _ => (subject.Node, subject.Value) switch
        {
            (YamlMapping mapping, _) => OnMapping(keyword, rule, mapping, subject),
            (YamlSequence list, _) => OnList(keyword, rule, list.Items, subject),
            (_, long number) => OnNumber(keyword, rule, number, subject),
            (_, double number) => OnNumber(keyword, rule, number, subject),
            (_, string text) => OnText(keyword, rule, text, subject),
            _ => null,
        },
    };

    private Diagnostic? Judge(Subject subject, JsonElement schema) => Judge(subject.Node, schema, subject.Name);

    private JsonElement Follow(string reference) => reference is "#" or ['#', '/', ..]
        ? Uri.UnescapeDataString(reference).Split('/').Skip(1)
            .Select(step => step.Replace("~1", "/").Replace("~0", "~"))
            .Aggregate(root, (owner, step) => owner.ValueKind switch
            {
                JsonValueKind.Object when owner.TryGetProperty(step, out var member) => member,
                JsonValueKind.Array when uint.TryParse(step, out var index) && index < owner.GetArrayLength() =>
                    owner[(int)index],
                _ => throw new FormatException($"the $ref {reference} leads nowhere; correct it"),
            })
        : throw new FormatException(
            $"the $ref {reference} is not supported; copy its target here, and refer to #/definitions/NAME");

    /// <summary>A value, and the schema that it is being judged by.</summary>
    private sealed record Subject(YamlNode Node, object? Value, string Name, JsonElement Schema)
    {
        public JsonElement? this[string keyword] => Schema.TryGetProperty(keyword, out var rule) ? rule : null;

        private string Contrast =>
            Value is null || Node is not YamlScalar ? "" : $", not {TemplateValues.Describe(Value)}";

        public Diagnostic? Must(bool holds, string demand) =>
            holds ? null : Fault(Node.Location, $"{Name} must {demand}{Contrast}");
    }
}
