using System.Text.Json;
using Understudy.Cli.Files;
using Understudy.Cli.Templates.Language;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Templates.Schemas;

internal sealed partial class SchemaCheck
{
    private static List<string> Keys(JsonElement? rule) => [.. rule?.EnumerateObject().Select(each => each.Name) ?? []];

    private static string AsSource(object? value) => new FormatVerb('v') { Flags = "#" }.Format(value);

    private static Diagnostic? Require(JsonElement keys, YamlMapping mapping, Subject subject) =>
        First(keys.EnumerateArray().Select(key =>
            subject.Must(mapping.Entries.Exists(entry => key.ValueEquals(entry.Key)), $"have the key {key}")));

    private Diagnostic? OnMapping(
        string keyword, JsonElement rule, YamlMapping mapping, Subject subject) => keyword switch
        {
            "required" => Require(rule, mapping, subject),
            "minProperties" => subject.Must(mapping.Entries.Count >= rule.GetDouble(), $"have at least {rule} keys"),
            "maxProperties" => subject.Must(mapping.Entries.Count <= rule.GetDouble(), $"have at most {rule} keys"),
            _ => First(mapping.Entries.Select(entry => OnEntry(keyword, rule, entry, subject))),
        };

    private Diagnostic? OnEntry(string keyword, JsonElement rule, YamlEntry entry, Subject owner)
    {
        var (key, name) = (entry.Key, $"{owner.Name}.{entry.Key}");

        return keyword switch
        {
            "properties" when rule.TryGetProperty(key, out var schema) => Judge(entry.Value, schema, name),
            "patternProperties" => First(rule.EnumerateObject()
                .Where(pattern => GoRegex.IsMatch(pattern.Name, key))
                .Select(pattern => Judge(entry.Value, pattern.Value, name))),
            "additionalProperties" when Keys(owner["properties"]) is var known && !known.Contains(key)
                && !Keys(owner["patternProperties"]).Exists(pattern => GoRegex.IsMatch(pattern, key)) =>
                rule.ValueKind == JsonValueKind.False
                    ? Fault(
                        entry.KeyLocation,
                        $"unknown key {key} in {owner.Name}; {DidYouMean.Hint(key, known, "remove it")}")
                    : Judge(entry.Value, rule, name),
            "propertyNames" => Judge(new YamlScalar(entry.KeyLocation, key), rule, $"a key of {owner.Name}"),
            "dependencies" when rule.TryGetProperty(key, out var needed) => needed.ValueKind == JsonValueKind.Array
                ? Require(needed, (YamlMapping)owner.Node, owner)
                : Judge(owner, needed),
            _ => null,
        };
    }

    private Diagnostic? OnList(string keyword, JsonElement rule, List<YamlNode> items, Subject subject)
    {
        return keyword switch
        {
            "minItems" => subject.Must(items.Count >= rule.GetDouble(), $"have at least {rule} items"),
            "maxItems" => subject.Must(items.Count <= rule.GetDouble(), $"have at most {rule} items"),
            "uniqueItems" when rule.GetBoolean() => subject.Must(
                ((ListValue)subject.Value!).Items.DistinctBy(AsSource).Count() == items.Count, "have no item twice"),
            "contains" => subject.Must(
                items.Exists(item => Judge(item, rule, "") is null), "have an item that `contains` describes"),
            "items" when rule.ValueKind == JsonValueKind.Array =>
                First(rule.EnumerateArray().Take(items.Count).Select(JudgeItem)),
            "items" => From(0),
            "additionalItems" when subject["items"] is { ValueKind: JsonValueKind.Array } listed =>
                From(listed.GetArrayLength()),
            _ => null,
        };

        Diagnostic? JudgeItem(JsonElement schema, int index) => Judge(items[index], schema, $"{subject.Name}[{index}]");

        Diagnostic? From(int start) =>
            First(Enumerable.Range(0, items.Count).Skip(start).Select(index => JudgeItem(rule, index)));
    }
}
