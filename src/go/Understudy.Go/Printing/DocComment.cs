using System.Text;

namespace Understudy.Go.Printing;

/// <summary>
/// Puts the doc of a top-level declaration into gofmt's canonical form, which gofmt would otherwise impose:
/// headings, lists, code blocks and link definitions each have one spelling. Docs inside an interface need none of it.
/// </summary>
internal sealed class DocComment
{
    private const string NotInTitles = ";:!?+*/=[]{}_^°&§~%#@<\">\\";

    private static readonly string[] LinkSchemes = ["file", "ftp", "gopher", "http", "https", "mailto", "nntp"];

    private readonly List<string> _lines;
    private readonly List<string> _output = [];
    private readonly List<string> _links = [];

    private DocComment(IEnumerable<string> lines) => _lines = Unindent([.. lines.Select(CommentText.Clean)]);

    public static IEnumerable<string> Format(IEnumerable<string> lines) =>
        new DocComment(lines).Rewrite().Select(CommentText.Line);

    private static bool IsIndented(string line) => line is [' ' or '\t', ..];

    private static List<string> Unindent(List<string> lines)
    {
        var margins = lines.Where(line => line != "").Select(line => line[..^line.TrimStart(' ', '\t').Length]);
        var common = margins.DefaultIfEmpty("")
            .Aggregate((left, right) => left[..left.AsSpan().CommonPrefixLength(right)]);

        return lines.ConvertAll(line => line == "" ? "" : line[common.Length..]);
    }

    /// <summary>The marker of a list item in canonical form, and its text. Null for any other line.</summary>
    private static string[]? ListItem(string line)
    {
        if (line.Trim().Split([' ', '\t'], 2) is not [var marker, var text])
        {
            return null;
        }

        return marker switch
        {
            "•" or "*" or "+" or "-" => ["  -", text.Trim()],
            [_, .., '.' or ')'] when marker[..^1].All(char.IsAsciiDigit) => [$" {marker[..^1]}.", text.Trim()],
            _ => null,
        };
    }

    private static bool IsLinkDefinition(string line) =>
        line.StartsWith('[')
        && line.Split("]:", 2) is [_, [' ' or '\t', .. var target]]
        && target.Trim().Split("://", 2) is [var scheme, _]
        && LinkSchemes.Contains(scheme);

    private static bool LooksLikeTitle(string line) =>
        Rune.IsUpper(line.EnumerateRunes().First())
        && Rune.IsLetterOrDigit(line.EnumerateRunes().Last())
        && !line.Any(NotInTitles.Contains)
        && !$"{line} ".Replace("'s ", " ").Contains('\'')
        && !line.Contains(". ");

    private static string WithCurlyQuotes(string line) =>
        (line.Contains("```") ? line : line.Replace("``", "“")).Replace("''", "”");

    private List<string> Rewrite()
    {
        for (var start = 0; start < _lines.Count; start++)
        {
            if (_lines[start] == "")
            {
                continue;
            }

            var isIndented = IsIndented(_lines[start]);
            var block = _lines.Skip(start)
                .TakeWhile(line => isIndented ? line == "" || IsIndented(line) : line != "" && !IsIndented(line))
                .ToList();
            block = block[..(block.FindLastIndex(line => line != "") + 1)];

            if (!isIndented)
            {
                AddParagraph(block, start);
            }
            else if (ListItem(block[0]) is null)
            {
                AddBlock(Unindent(block).Select(line => line == "" ? "" : $"\t{line}"));
            }
            else
            {
                AddList(block, followsText: start > 0 && _lines[start - 1] != "");
            }

            start += block.Count - 1;
        }

        AddLinks();
        return _output;
    }

    private void AddBlock(IEnumerable<string> lines)
    {
        _output.AddRange(_output.Count > 0 ? [""] : []);
        _output.AddRange(lines);
    }

    private void AddParagraph(List<string> lines, int start)
    {
        var next = _lines.Skip(start + lines.Count).FirstOrDefault(line => line != "");

        if (lines.TrueForAll(IsLinkDefinition))
        {
            _links.AddRange(
                lines.Select(line => line.Split("]:", 2)).Select(parts => $"{parts[0]}]: {parts[1].Trim()}"));
        }
        else if (lines is [['#', ' ' or '\t', .. var heading]])
        {
            AddBlock([$"# {heading.Trim()}"]);
        }
        else if (lines is [var title] && _output.Count > 0 && next is [not (' ' or '\t'), ..] && LooksLikeTitle(title))
        {
            AddBlock([$"# {title}"]);
        }
        else
        {
            AddBlock(lines.Select(WithCurlyQuotes));
        }
    }

    private void AddList(List<string> lines, bool followsText)
    {
        var isLoose = lines.Contains("");
        var isBulleted = ListItem(lines[0])![0] == "  -";
        var list = new List<string>();

        foreach (var line in lines)
        {
            if (ListItem(line) is [var marker, var text] && marker == "  -" == isBulleted)
            {
                list.AddRange(isLoose && list is [.., not ""] ? [""] : []);
                list.Add($"{marker} {WithCurlyQuotes(text)}");
            }
            else if (line != "" || list[^1] != "")
            {
                list.Add(line == "" ? "" : $"    {WithCurlyQuotes(line.Trim())}");
            }
        }

        // Without a blank line, gofmt would pull a last line that looks like a list item or like code into the list.
        if (followsText
            && !isLoose
            && _output is [.., var last]
            && ListItem(last) is null
            && last[^1] is not ('{' or '\\'))
        {
            _output.AddRange(list);
        }
        else
        {
            AddBlock(list);
        }
    }

    private void AddLinks()
    {
        var prose = string.Join(' ', _output.Where(line => !line.StartsWith('\t')).Select(line => line.Trim()));

        var byUse = _links.GroupBy(link => prose.Contains($"{link.Split("]:")[0]}]"));
        foreach (var group in byUse.OrderByDescending(group => group.Key))
        {
            AddBlock(group);
        }
    }
}
