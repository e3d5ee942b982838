using System.Text.RegularExpressions;
using Understudy.Cli.Files;

namespace Understudy.Cli.Adopt.Config;

/// <summary>Writes entries as YAML lines, as a person would lay them out.</summary>
/// <param name="existing">The file that they go into, whose anchors are taken.</param>
internal sealed partial class YamlText(string existing)
{
    private const int Width = 100;

    private int _anchorCount;

    [GeneratedRegex(@"\A(?!(?i:null|y|n|yes|no|on|off)\z)[\p{L}_./][\w./:@+-]*(?<!:)\z")]
    private static partial Regex Plain { get; }

    /// <summary>The items of a block list, not indented. A licence is written once, and then referred to.</summary>
    public List<string> Items(List<YamlMapping> entries)
    {
        var lines = new List<string>();
        var anchors = new Dictionary<string, string>();
        var uses = entries.Select(entry => entry["header"]?.AsText(""))
            .OfType<string>()
            .CountBy(text => text)
            .ToDictionary();

        foreach (var entry in entries)
        {
            var pairs = entry.Entries.SelectMany(pair => pair is { Key: "header", Value: YamlScalar { Text: { } text } }
                ? Licence(text, uses[text] > 1, anchors)
                : Pair(pair));

            lines.AddRange(pairs.Select((line, index) => line == "" ? "" : (index == 0 ? "- " : "  ") + line));
        }

        return lines;
    }

    /// <summary>A key with its value, on one line if it fits.</summary>
    public static List<string> Pair(YamlEntry pair) =>
        $"{pair.Key}: {Flow(pair.Value)}" is var line && line.Length > Width && pair.Value is YamlSequence list
            ? [$"{pair.Key}:", .. list.Items.Select(item => $"  - {Flow(item)}")]
            : [line];

    public static string Flow(YamlNode node) => node switch
    {
        YamlSequence list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        YamlMapping mapping =>
            $"{{ {string.Join(", ", mapping.Entries.Select(pair => $"{pair.Key}: {Flow(pair.Value)}"))} }}",
        YamlScalar { Text: { } text } => Plain.IsMatch(text) ? text : $"\"{string.Concat(text.Select(Escape))}\"",
        _ => "null",
    };

    private static bool NeedsEscape(char letter) =>
        char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF';

    private static string Escape(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        '\n' => @"\n",
        _ => NeedsEscape(letter) ? $"\\u{(int)letter:x4}" : $"{letter}",
    };

    private List<string> Licence(string text, bool isShared, Dictionary<string, string> anchors)
    {
        if (anchors.TryGetValue(text, out var known))
        {
            return [$"header: *{known}"];
        }

        var start = isShared ? $"header: &{anchors[text] = NewAnchor()}" : "header:";
        return text.Any(letter => letter is not ('\n' or '\t') && NeedsEscape(letter))
            ? [$"{start} {Flow(new YamlScalar(null, text))}"]
            : [$"{start} |-", .. text.Split('\n').Select(line => line == "" ? "" : $"  {line}")];
    }

    private string NewAnchor()
    {
        var name = ++_anchorCount == 1 ? "licence" : $"licence{_anchorCount}";

        return existing.Contains($"&{name}") ? NewAnchor() : name;
    }
}
