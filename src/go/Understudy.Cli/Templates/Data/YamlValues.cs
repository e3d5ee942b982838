using System.Globalization;
using Understudy.Cli.Files;
using Understudy.Cli.Templates.Language;

namespace Understudy.Cli.Templates.Data;

/// <summary>Turns template-data into a template's values, each of the type that YAML gives it.</summary>
internal static class YamlValues
{
    /// <summary>Inner levels, which come first, override outer ones. Mappings merge by key; lists do not.</summary>
    public static YamlMapping Merge(IReadOnlyList<YamlMapping> levels)
    {
        var entries = levels.SelectMany(level => level.Entries).GroupBy(entry => entry.Key).Select(alike =>
            alike.First().Value is YamlMapping
                ? alike.First() with { Value = Merge([.. alike.Select(entry => entry.Value).OfType<YamlMapping>()]) }
                : alike.First());

        return new YamlMapping(levels is [var innermost, ..] ? innermost.Location : null, [.. entries]);
    }

    public static object? Of(YamlNode node) => node switch
    {
        YamlMapping mapping => new MapValue(mapping.Entries.ToDictionary(entry => entry.Key, entry => Of(entry.Value))),
        YamlSequence list => new ListValue(ListValue.OfAnything, list.Items.Select(Of)),
        YamlScalar { Text: { } text, IsPlain: true } => OfPlain(text),
        _ => ((YamlScalar)node).Text,
    };

    private static object OfPlain(string text) => text switch
    {
        "true" or "True" or "TRUE" => true,
        "false" or "False" or "FALSE" => false,
        ".inf" or ".Inf" or ".INF" => double.PositiveInfinity,
        "-.inf" or "-.Inf" or "-.INF" => double.NegativeInfinity,
        ".nan" or ".NaN" or ".NAN" => double.NaN,
        _ => ConstantParser.Number(text) ?? (object?)Time(text) ?? text,
    };

    private static ObjectValue? Time(string text)
    {
        string[] formats = ["yyyy-M-d", "yyyy-M-d'T'H:m:s.FFFFFFFK", "yyyy-M-d H:m:s.FFFFFFF"];
        if (!DateTimeOffset.TryParseExact(
                text, formats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time))
        {
            return null;
        }

        var offset = time.ToString("zzz", CultureInfo.InvariantCulture).Replace(":", "");
        var shown = time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture)
            + $" {offset} {(time.Offset == TimeSpan.Zero ? "UTC" : offset)}";

        return new ObjectValue("time.Time")
        {
            Text = () => shown,
            ["String"] = () => shown,
            ["Year"] = () => (long)time.Year,
            ["Day"] = () => (long)time.Day,
            ["Unix"] = () => time.ToUnixTimeSeconds(),
        };
    }
}
