using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Understudy;

/// <summary>Turns YAML into the plain values that JSON becomes, by the YAML 1.2 core schema, with merge keys.</summary>
internal sealed partial class YamlModel(IParser parser)
{
    private const string CoreTags = "tag:yaml.org,2002:";
    private const int DeepestDocument = 512;

    private static readonly PrintOptions WholeKey =
        new() { MaxDepth = 20, MaxItems = 1_000, MaxLength = 100_000, MaxStringLength = 100_000 };

    private readonly Dictionary<AnchorName, object?> _anchors = [];

    public static object? Parse(string yaml)
    {
        var parser = new Parser(new StringReader(yaml.TrimStart('\uFEFF')));
        var documents = new List<object?>();

        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            documents.Add(new YamlModel(parser).Read(depth: 0));
            parser.Consume<DocumentEnd>();
        }

        // Several documents must not equal one document that lists them.
        return documents.Count > 1 ? new DocumentObject([("<documents>", documents)]) : documents.FirstOrDefault();
    }

    private object? Read(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return _anchors.TryGetValue(alias.Value, out var target)
                ? target
                : throw Invalid(alias, $"no complete node has the anchor '{alias.Value}'");
        }

        var node = parser.Consume<NodeEvent>();
        var value = node switch
        {
            _ when depth > DeepestDocument => throw Invalid(node, "it is nested too deeply"),
            Scalar scalar => Resolve(scalar),
            SequenceStart => ReadSequence(depth),
            _ => ReadMapping(depth),
        };

        // An application's tag, as in `!Ref bucket`, is part of the value.
        if (!node.Tag.IsEmpty && !node.Tag.IsNonSpecific
            && !node.Tag.Value.StartsWith(CoreTags, StringComparison.Ordinal))
        {
            value = new DocumentObject([($"<{node.Tag.Value}>", value)]);
        }

        if (!node.Anchor.IsEmpty)
        {
            _anchors[node.Anchor] = value;
        }

        return value;
    }

    private List<object?> ReadSequence(int depth)
    {
        var items = new List<object?>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
        }

        return items;
    }

    private DocumentObject ReadMapping(int depth)
    {
        var mapping = new DocumentObject([]);
        var merged = new List<object?>();

        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var start = parser.Current!;
            var (key, value) = (Read(depth + 1), Read(depth + 1));

            if (start is Scalar { Value: "<<", Style: ScalarStyle.Plain })
            {
                merged.AddRange(value as List<object?> ?? [value]);
                if (!merged.TrueForAll(source => source is DocumentObject))
                {
                    throw Invalid(start, "only mappings can be merged");
                }
            }
            else if (!mapping.TryAdd(KeyText(key), value))
            {
                throw Invalid(start, $"the key '{KeyText(key)}' occurs twice");
            }
        }

        foreach (var (key, value) in merged.Cast<DocumentObject>().SelectMany(source => source))
        {
            mapping.TryAdd(key, value);
        }

        return mapping;
    }

    /// <summary>The key 1 is not the key "1", so a key that is no string is marked.</summary>
    private static string KeyText(object? key) => key as string ?? $"<{ValuePrinter.Print(key, WholeKey)}>";

    private static object? Resolve(Scalar scalar)
    {
        var typed = scalar.Tag.IsEmpty
            ? scalar.Style == ScalarStyle.Plain
            : scalar.Tag.Value is CoreTags + "int" or CoreTags + "float" or CoreTags + "bool" or CoreTags + "null";

        return !typed ? scalar.Value : scalar.Value switch
        {
            "" or "~" or "null" or "Null" or "NULL" => null,
            "true" or "True" or "TRUE" => true,
            "false" or "False" or "FALSE" => false,
            ".nan" or ".NaN" or ".NAN" => double.NaN,
            ".inf" or ".Inf" or ".INF" or "+.inf" or "+.Inf" or "+.INF" => double.PositiveInfinity,
            "-.inf" or "-.Inf" or "-.INF" => double.NegativeInfinity,
            var text when DecimalNumber().IsMatch(text) => new DocumentNumber(text),
            var text when PrefixedInteger().IsMatch(text) => Integer(text[2..], radix: text[1] == 'x' ? 16 : 8),
            var text => text,
        };
    }

    private static DocumentNumber Integer(string digits, int radix) =>
        new(digits
            .Aggregate(BigInteger.Zero, (sum, digit) => (sum * radix) + Convert.ToInt32(digit.ToString(), radix))
            .ToString(CultureInfo.InvariantCulture));

    private static YamlException Invalid(ParsingEvent place, string problem) =>
        new(place.Start, place.End, $"line {place.Start.Line}: {problem}");

    [GeneratedRegex(@"^[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalNumber();

    [GeneratedRegex("^0(x[0-9a-fA-F]+|o[0-7]+)$")]
    private static partial Regex PrefixedInteger();
}
