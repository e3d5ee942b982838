using System.Text;
using System.Text.RegularExpressions;
using Understudy.Cli.Files;
using Understudy.Cli.Generate;
using Understudy.Go.Diagnostics;

namespace Understudy.Cli.Adopt.Config;

/// <summary>
/// Adds to understudy.yaml by inserting text, so that its comments, layout, encoding and line ends all stay.
/// Each edit is read back, and refused unless the file then says what it said before and the addition.
/// </summary>
internal sealed partial class ConfigEditor
{
    private const string Starter = $"""
        # `understudy generate` writes what is listed here and in //go:generate lines; `--check` verifies it.
        # With `gradual`, a mock that another tool wrote stays as it is until its interface changes.
        {UnderstudyConfig.VersionKey}: 1

        """;

    private readonly string _path;
    private readonly byte[] _mark;
    private readonly Encoding _encoding;
    private readonly string _lineEnd;
    private readonly YamlText _yaml;
    private List<string> _lines;

    public ConfigEditor(string path)
    {
        var content = File.Exists(path)
            ? File.ReadAllBytes(path)
            : Encoding.UTF8.GetBytes(Starter.ReplaceLineEndings("\n"));

        (_path, _encoding) = (path, TextFile.EncodingOf(content));
        _mark = content.AsSpan().StartsWith(_encoding.Preamble) ? _encoding.GetPreamble() : [];

        var text = _encoding.GetString(content.AsSpan(_mark.Length));
        _lineEnd = LineEnd.Match(text) is { Success: true } first ? first.Value : "\n";
        _lines = [.. AfterLineEnd.Split(text).Where(line => line != "")];
        _yaml = new YamlText(text);
    }

    public byte[] Content => [.. _mark, .. _encoding.GetBytes(string.Concat(_lines))];

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineEnd { get; }

    [GeneratedRegex(@"(?<=\n|\r(?!\n))")]
    private static partial Regex AfterLineEnd { get; }

    // What follows a key's colon, up to a comment or the end of the value.
    [GeneratedRegex(@"\G[^:]*:(?<value>[ \t]*[^\s#,}]*)")]
    private static partial Regex Value { get; }

    private YamlMapping Root => YamlReader.Read(TextFile.Decode(Content), _path).AsMapping(UnderstudyConfig.FileName);

    /// <summary>Sets a key of a top-level mapping to a scalar.</summary>
    public void Set(string section, string key, string value) =>
        Edit([section, key], _ => new YamlScalar(null, value), (pair, _) => ReplaceValue(pair, $" {value}"));

    /// <summary>Appends to the list at a path of keys.</summary>
    public void Append(string[] keys, List<YamlNode> items)
    {
        if (items.Count > 0)
        {
            Edit(
                keys,
                old => new YamlSequence(null, [.. old?.AsItems() ?? [], .. items]),
                (pair, end) => Append(pair, end, items));
        }
    }

    private static YamlNode Updated(YamlNode? node, ReadOnlySpan<string> keys, Func<YamlNode?, YamlNode> update)
    {
        if (keys.IsEmpty)
        {
            return update(node);
        }

        var (mapping, key) = (node?.AsMapping("") ?? new YamlMapping(null, []), keys[0]);
        var changed = new YamlEntry(key, null, Updated(mapping[key], keys[1..], update));

        return new YamlMapping(null, [.. mapping.Entries.Where(pair => pair.Key != key), changed]);
    }

    private static bool AreSame(YamlNode first, YamlNode second) => (first, second) switch
    {
        (YamlScalar one, YamlScalar other) => one.Text == other.Text,
        (YamlSequence one, YamlSequence other) =>
            one.Items.Count == other.Items.Count && one.Items.Zip(other.Items, AreSame).All(same => same),
        (YamlMapping one, YamlMapping other) => one.Entries.Count == other.Entries.Count
            && one.Entries.TrueForAll(pair =>
                other.Entries.Exists(each => each.Key == pair.Key && AreSame(pair.Value, each.Value))),
        _ => false,
    };

    private static bool IsFiller(string line) => line.TrimStart() is "" || line[0] == '#';

    private void Edit(string[] keys, Func<YamlNode?, YamlNode> update, Action<YamlEntry, int> change)
    {
        var (before, expected) = (_lines.ToList(), Updated(Root, keys, update));

        try
        {
            var (pair, end) = Reach(keys);
            change(pair, end);

            if (AreSame(Root, expected))
            {
                return;
            }
        }
        catch (InputException)
        {
            // The layout is one that inserting text does not suit.
        }

        _lines = before;
        throw new InputException(
            Root.Entries.Find(pair => pair.Key == keys[0])?.KeyLocation ?? new Location(_path, 1, 1),
            $"cannot add to {string.Join('.', keys)} as it is written; write it as indented lines, without an alias");
    }

    /// <summary>
    /// Finds the last of a path of keys, adding those that are missing, and the line after its value.
    /// </summary>
    private (YamlEntry Pair, int End) Reach(string[] keys)
    {
        var parent = keys.Length == 1 ? null : Reach(keys[..^1]).Pair;
        var mapping = parent is null ? Root : parent.Value.AsMapping(parent.Key);

        if (mapping.Entries.Find(pair => pair.Key == keys[^1]) is { } found)
        {
            return (found, EndOf(found));
        }

        if (parent is not null && FlowStart(parent, '{') is { } brace)
        {
            InsertAt(brace, $" {keys[^1]}: ~{(mapping.Entries.Count > 0 ? "," : " ")}");
        }
        else if (mapping.Entries is [var first, ..])
        {
            var end = EndOf(parent ?? mapping.Entries.MaxBy(pair => pair.KeyLocation!.Line)!);
            Insert(end, first.KeyLocation!.Column - 1, parent is null ? ["", $"{keys[^1]}:"] : [$"{keys[^1]}:"]);
        }
        else
        {
            ReplaceValue(parent!, "");
            Insert(parent!.KeyLocation!.Line, parent.KeyLocation.Column + 1, [$"{keys[^1]}:"]);
        }

        var added = keys[..^1].Aggregate(Root, (outer, key) => outer[key]?.AsMapping(key) ?? throw outer.Error(""))
            .Entries.Find(pair => pair.Key == keys[^1]) ?? throw mapping.Error("");
        return (added, EndOf(added));
    }

    private void Append(YamlEntry pair, int end, List<YamlNode> items)
    {
        var (line, indent) = (pair.KeyLocation!.Line, pair.KeyLocation.Column - 1);
        var lines = items[0] is YamlMapping
            ? _yaml.Items([.. items.Cast<YamlMapping>()])
            : items.ConvertAll(item => $"- {YamlText.Flow(item)}");

        if (pair.Value is YamlSequence list && FlowStart(pair, '[') is not null)
        {
            var (row, column) = ClosingBracket(end);
            var needsComma = list.Items.Count > 0 && !Code(line - 1, row, column).EndsWith(',');
            InsertAt((row, column), (needsComma ? ", " : "") + string.Join(", ", items.Select(YamlText.Flow)));
        }
        else if (pair.Value is YamlScalar && _lines[line - 1][..indent].Trim() != "")
        {
            ReplaceValue(pair, $" {YamlText.Flow(new YamlSequence(null, [.. pair.Value.AsItems(), .. items]))}");
        }
        else if (pair.Value is YamlScalar)
        {
            ReplaceValue(pair, "");
            Insert(line, indent + 2, [.. pair.Value.AsItems().Select(item => $"- {YamlText.Flow(item)}"), .. lines]);
        }
        else if (pair.Value is YamlMapping { Entries: [{ KeyLocation: { } first }, ..] } && first.Line > line)
        {
            // One entry without a dash becomes the first of a list.
            for (var row = first.Line - 1; row < end; row++)
            {
                _lines[row] = row == first.Line - 1 ? _lines[row].Insert(first.Column - 1, "- ")
                    : IsFiller(_lines[row]) ? _lines[row] : $"  {_lines[row]}";
            }

            Insert(end, first.Column - 1, lines);
        }
        else
        {
            var dash = _lines[line..end].Find(each => each.TrimStart().StartsWith('-')) ?? throw pair.Value.Error("");
            Insert(end, dash.IndexOf('-'), lines);
        }
    }

    /// <summary>
    /// The index of the line after a key's value, leaving out the comments that lead on to the next key.
    /// </summary>
    private int EndOf(YamlEntry pair)
    {
        var (end, indent) = (pair.KeyLocation!.Line, pair.KeyLocation.Column - 1);

        for (var row = end; row < _lines.Count; row++)
        {
            var (depth, text) = (_lines[row].Length - _lines[row].TrimStart(' ').Length, _lines[row].Trim());
            var isInside = depth > indent || (depth == indent && text is ['-'] or ['-', ' ', ..] or [']' or '}', ..]);

            if (!isInside && text is not ("" or ['#', ..]))
            {
                break;
            }

            end = isInside && text != "" ? row + 1 : end;
        }

        return end;
    }

    /// <summary>The place after the bracket that opens a key's value, if one does.</summary>
    private (int Row, int Column)? FlowStart(YamlEntry pair, char bracket) =>
        pair.Value.Location is { } start && start.Line >= pair.KeyLocation!.Line
        && _lines.ElementAtOrDefault(start.Line - 1)?.ElementAtOrDefault(start.Column - 1) == bracket
            ? (start.Line - 1, start.Column)
            : null;

    private (int Row, int Column) ClosingBracket(int end)
    {
        for (var row = end - 1; row >= 0; row--)
        {
            if (WithoutComment(_lines[row]).LastIndexOf(']') is var column and >= 0)
            {
                return (row, column);
            }
        }

        throw new InputException(null, "");
    }

    private static string WithoutComment(string line) => $" {line}".Split(" #")[0] is [_, .. var code] ? code : "";

    private string Code(int from, int row, int column) =>
        string.Concat(_lines[from..row].Select(WithoutComment).Append(_lines[row][..column])).TrimEnd();

    private void ReplaceValue(YamlEntry pair, string text)
    {
        var row = pair.KeyLocation!.Line - 1;
        var value = Value.Match(_lines[row], pair.KeyLocation.Column - 1).Groups["value"];

        // The space before a comment stays.
        _lines[row] = _lines[row].Remove(value.Index, value.Value.Trim() == "" ? 0 : value.Length)
            .Insert(value.Index, text);
    }

    private void InsertAt((int Row, int Column) place, string text) =>
        _lines[place.Row] = _lines[place.Row].Insert(place.Column, text);

    private void Insert(int row, int indent, List<string> lines)
    {
        if (row > 0 && _lines[row - 1][^1] is not ('\n' or '\r'))
        {
            _lines[row - 1] += _lineEnd;
        }

        _lines.InsertRange(row, lines.Select(line => (line == "" ? "" : new string(' ', indent) + line) + _lineEnd));
    }
}
