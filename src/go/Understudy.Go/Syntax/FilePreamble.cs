using System.Text;

namespace Understudy.Go.Syntax;

/// <summary>Who wrote a file, going by its header.</summary>
internal enum FileOrigin
{
    Person,

    /// <summary>Understudy, or one of the tools that it stands in for.</summary>
    MockOrInterfaceTool,

    OtherTool,
}

/// <summary>What the comments before the package clause say. Readable even when the rest is not Go.</summary>
internal sealed record FilePreamble(BuildConstraint? Constraint, FileOrigin Origin)
{
    private const int MaxMarkers = 8;

    private static readonly HashSet<string> OurKind = new(StringComparer.OrdinalIgnoreCase)
    {
        "understudy", "mockgen", "mockery", "moq", "ifacemaker", "moldable", "gointerface", "smock", "counterfeiter",
    };

    /// <summary>The comments that start with "// Code generated ", for those who judge them by another rule.</summary>
    public string[] Markers { get; private init; } = [];

    public static FilePreamble Read(SourceFile file, ReadOnlySpan<byte> text)
    {
        BuildConstraint? constraint = null;
        var origin = FileOrigin.Person;
        string[] markers = [];
        var legacyLines = new List<string>();
        var legacyLinesBeforeBlank = 0;
        var rest = text.StartsWith(Encoding.UTF8.Preamble) ? text[3..] : text;

        while (true)
        {
            var next = rest.TrimStart(" \t\r\n"u8);
            if (rest[..^next.Length].Count((byte)'\n') > 1)
            {
                // A +build line counts only when a blank line parts it from the package's doc.
                legacyLinesBeforeBlank = legacyLines.Count;
            }

            if (next is not [(byte)'/', (byte)'/' or (byte)'*', ..])
            {
                break;
            }

            var start = text.Length - next.Length;
            var end = TextSkipper.SkipComment(file, text, start);
            var comment = text[start..end].TrimEnd(" \t\r"u8);
            rest = text[end..];

            if (ArgumentOf("//go:build"u8, comment) is { } expression)
            {
                constraint = BuildConstraint.Parse(expression) ?? throw file.Error(
                    start, "malformed //go:build line; write tags joined by &&, || and !, as in linux && !cgo");
            }
            else if (comment[1] == '/' && ArgumentOf("+build"u8, comment[2..].TrimStart(" \t"u8)) is { } options)
            {
                legacyLines.Add(options);
            }
            else if (comment.StartsWith("// Code generated "u8))
            {
                markers = [.. markers.Take(MaxMarkers), Encoding.UTF8.GetString(comment)];
                origin = OriginOf(markers[^1]) ?? origin;
            }
        }

        if (constraint is null && legacyLinesBeforeBlank > 0)
        {
            constraint = BuildConstraint.ParseLegacy(legacyLines.Take(legacyLinesBeforeBlank));
        }

        return new FilePreamble(constraint, origin) { Markers = markers };
    }

    private static string? ArgumentOf(ReadOnlySpan<byte> directive, ReadOnlySpan<byte> line) =>
        line.StartsWith(directive) && line[directive.Length..] is [] or [(byte)' ' or (byte)'\t', ..]
            ? Encoding.UTF8.GetString(line[directive.Length..])
            : null;

    private static FileOrigin? OriginOf(string header)
    {
        const string Separators = " ;./,";

        foreach (var word in header.AsSpan().SplitAny(Separators))
        {
            if (OurKind.GetAlternateLookup<ReadOnlySpan<char>>().Contains(header.AsSpan(word)))
            {
                return FileOrigin.MockOrInterfaceTool;
            }
        }

        return header.EndsWith(" DO NOT EDIT.", StringComparison.Ordinal) ? FileOrigin.OtherTool : null;
    }
}
