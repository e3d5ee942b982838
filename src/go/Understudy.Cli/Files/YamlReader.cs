using Understudy.Go.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Understudy.Cli.Files;

/// <summary>
/// Builds located nodes from YamlDotNet's events, with anchors and merge keys resolved, within limits.
/// </summary>
internal sealed class YamlReader
{
    public const int MaxDepth = 100;

    /// <summary>How many values a file may come to with every alias written out.</summary>
    public const int MaxValues = 2_000_000;

    private readonly string _text;
    private readonly Parser _parser;
    private readonly Func<Mark, Location?> _locate;
    private readonly Dictionary<string, Anchored> _anchors = [];
    private long _values;

    private YamlReader(string text, Func<Mark, Location?> locate) =>
        (_text, _parser, _locate) = (text, new Parser(new StringReader(text)), locate);

    public static YamlNode ReadFile(string path) => Read(TextFile.Read(path), path);

    public static YamlNode Read(string text, string path) =>
        new YamlReader(text, mark => new Location(path, (int)mark.Line, (int)mark.Column)).ReadDocument();

    /// <summary>Reads YAML that was gathered from elsewhere, and places all of it at one location.</summary>
    public static YamlNode ReadEmbedded(string text, Location? location) =>
        new YamlReader(text, _ => location).ReadDocument();

    private YamlNode ReadDocument()
    {
        try
        {
            _parser.Consume<StreamStart>();

            YamlNode root = new YamlScalar(_locate(Mark.Empty), null);
            while (_parser.TryConsume<DocumentStart>(out _))
            {
                var document = ReadNode(0);
                root = root.IsNull ? document
                    : document.IsNull ? root
                    : throw document.Error("a second YAML document begins here; remove the --- line above it");
                _parser.Consume<DocumentEnd>();
            }

            return root;
        }
        catch (YamlException error)
        {
            var cause = error.Message.Split("): ", 2)[^1].TrimEnd('.');
            throw FindWrongSpace() ?? new InputException(
                _locate(error.Start),
                $"malformed YAML: {cause}; indent with spaces, and quote a value that starts with {{");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            throw new InputException(
                _locate(_parser.Current?.End ?? Mark.Empty),
                "malformed YAML after this point; check its quotes and brackets");
        }
    }

    /// <summary>The parser notices these far from where they are, and no editor shows them.</summary>
    private InputException? FindWrongSpace()
    {
        foreach (var (index, line) in _text.Split('\n').Index())
        {
            var indent = line.Length - line.TrimStart(' ').Length;
            var code = line.Split('#', '"', '\'')[0];
            var (column, fault) = line[indent..] is ['\t', ..] && !string.IsNullOrWhiteSpace(code)
                ? (indent, "a tab; indent with spaces")
                : (code.IndexOf('\u00A0'), "a no-break space; replace it with a plain one");

            if (column >= 0)
            {
                var place = _locate(new Mark(0, index + 1, column + 1));
                return new InputException(place, $"malformed YAML: this is {fault}");
            }
        }

        return null;
    }

    private YamlNode ReadNode(int depth)
    {
        var start = _parser.Consume<ParsingEvent>();
        var location = _locate(start.Start);
        var before = _values;

        if (depth > MaxDepth)
        {
            throw new InputException(location, $"the YAML nests more than {MaxDepth} deep; flatten it");
        }

        var node = start switch
        {
            AnchorAlias alias => Follow(alias.Value.Value, location),
            Scalar scalar => ReadScalar(scalar, location),
            SequenceStart => ReadSequence(location, depth),
            MappingStart => ReadMapping(location, depth),
            _ => throw new InputException(location, "malformed YAML: a value is missing here"),
        };

        if (++_values > MaxValues)
        {
            throw new InputException(location, $"the YAML expands to over {MaxValues} values; nest its aliases less");
        }

        if (start is NodeEvent { Anchor: { IsEmpty: false } anchor })
        {
            _anchors[anchor.Value] = new Anchored(node, _values - before);
        }

        return node;
    }

    private static YamlScalar ReadScalar(Scalar scalar, Location? location)
    {
        // A stray byte in a comment does no harm; in a value it would silently change a name or a path.
        if (scalar.Value.AsSpan().ContainsAny('\uFFFD', '\0'))
        {
            throw TextFile.NotUnicode(location);
        }

        var isNull = scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" };
        return new YamlScalar(location, isNull ? null : scalar.Value)
        {
            IsPlain = scalar.Style == ScalarStyle.Plain && scalar.Tag != "tag:yaml.org,2002:str",
        };
    }

    private YamlNode Follow(string anchor, Location? location)
    {
        if (!_anchors.TryGetValue(anchor, out var target))
        {
            throw new InputException(
                location,
                $"unknown anchor {anchor}; {DidYouMean.Hint(anchor, _anchors.Keys, "define it above this line")}");
        }

        _values += target.Size;
        return target.Node;
    }

    private YamlSequence ReadSequence(Location? location, int depth)
    {
        var items = new List<YamlNode>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new YamlSequence(location, items);
    }

    private YamlMapping ReadMapping(Location? location, int depth)
    {
        var entries = new OrderedDictionary<string, YamlEntry>();
        var merged = new List<YamlEntry>();

        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (key is not YamlScalar { Text: var name })
            {
                throw new InputException(location, "a key must be text; put a value that starts with { in quotes");
            }

            if (name == "<<")
            {
                merged.AddRange(value.AsItems().SelectMany(item => item.AsMapping("<<").Entries));
            }
            else if (!entries.TryAdd(name ?? "", new YamlEntry(name ?? "", key.Location, value)))
            {
                throw key.Error($"the key {name} appears twice; remove one");
            }
        }

        merged.ForEach(entry => entries.TryAdd(entry.Key, entry));
        return new YamlMapping(location, [.. entries.Values]);
    }

    private sealed record Anchored(YamlNode Node, long Size);
}
