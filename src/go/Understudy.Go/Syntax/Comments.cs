using System.Text;

namespace Understudy.Go.Syntax;

/// <summary>The comments above a declaration, kept as bytes because few are ever read.</summary>
/// <param name="holder">A copy of the bytes, or the <see cref="SourceFile"/> to fetch them from.</param>
/// <param name="range">Where in those bytes the comments are.</param>
/// <param name="docStart">Where in the comments the doc begins.</param>
internal readonly struct Comments(object? holder, Range range, int docStart)
{
    /// <summary>The text of the doc comment, a line each, without comment marks and compiler directives.</summary>
    public List<string> Doc => Prose(docStart);

    /// <summary>Like <see cref="Doc"/>, and with the comments that a blank line parts from the declaration.</summary>
    public List<string> All => Prose(0);

    /// <summary>What follows the slashes on each line comment of the doc, directives included.</summary>
    public List<string> RawLines => [.. AsWritten.Where(comment => comment[1] == '/').Select(comment => comment[2..])];

    /// <summary>Each comment of the doc, with its marks.</summary>
    public List<string> AsWritten
    {
        get
        {
            var comments = new List<string>();
            for (var rest = Text[docStart..]; TakeComment(ref rest) is [_, _, ..] comment;)
            {
                comments.Add(Encoding.UTF8.GetString(comment));
            }

            return comments;
        }
    }

    private ReadOnlySpan<byte> Text => ((holder as SourceFile)?.Content ?? (byte[]?)holder ?? []).AsSpan(range);

    /// <summary>The comments on the last line of the declaration whose name is at a place.</summary>
    public static Comments After(Place place)
    {
        var text = place.File.Content;
        var scanner = new Scanner(place.File, text, place.Offset);
        var (end, depth) = (place.Offset, 0);

        for (scanner.Next(); scanner.Kind != TokenKind.EndOfFile; scanner.Next())
        {
            if (depth == 0 && scanner.Kind is TokenKind.Semicolon or TokenKind.CloseParen)
            {
                break;
            }

            depth += scanner.Kind is TokenKind.OpenBrace or TokenKind.OpenBracket or TokenKind.OpenParen ? 1
                : scanner.Kind is TokenKind.CloseBrace or TokenKind.CloseBracket or TokenKind.CloseParen ? -1
                : 0;
            end = scanner.Start + scanner.Bytes.Length;
        }

        ReadOnlySpan<byte> rest = text.AsSpan(end);
        while (rest.TrimStart(" \t"u8) is [(byte)'/', (byte)'/' or (byte)'*', ..])
        {
            TakeComment(ref rest);
        }

        return new Comments(place.File, end..(text.Length - rest.Length), 0);
    }

    /// <summary>Takes the next comment, with its marks; nothing when there is none.</summary>
    private static ReadOnlySpan<byte> TakeComment(ref ReadOnlySpan<byte> rest)
    {
        var comment = rest.TrimStart(" \t\r\n"u8);
        var length = comment.IsEmpty ? 0 : TextSkipper.CommentLength(comment);
        rest = comment[length..];

        return comment[..length].TrimEnd(" \t\r"u8);
    }

    private static bool IsDirective(ReadOnlySpan<byte> line)
    {
        var word = line.IndexOf((byte)' ') is var space and >= 0 ? line[..space] : line;
        if (word.SequenceEqual("line"u8) || word.SequenceEqual("extern"u8)
            || word.SequenceEqual("export"u8) || word.SequenceEqual("nolint"u8))
        {
            return true;
        }

        var tool = 0;
        while (tool < word.Length && IsLowerOrDigit(word[tool]))
        {
            tool++;
        }

        return tool > 0 && word[tool..] is [(byte)':', var first, ..] && IsLowerOrDigit(first);

        static bool IsLowerOrDigit(byte letter) =>
            letter is (>= (byte)'a' and <= (byte)'z') or (>= (byte)'0' and <= (byte)'9');
    }

    private static IEnumerable<string> BlockLines(string body)
    {
        var lines = body.Split('\n').Select(line => line.TrimEnd()).ToList();
        var later = lines.Skip(1).Where(line => line.Length > 0).ToList();
        var isStarred = later.Count > 0 && later.All(line => line.TrimStart().StartsWith('*'));
        var margin = later.Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();

        return lines.Select((line, index) => (index, line) switch
        {
            (0, _) => line.TrimStart('*', ' ', '\t'),
            (_, "") => "",
            _ when isStarred => line.TrimStart() is [_, ' ', .. var spaced] ? spaced : line.TrimStart()[1..],
            _ => line[margin..],
        });
    }

    private List<string> Prose(int start)
    {
        var lines = new List<string>();

        for (var rest = Text[start..]; rest.IndexOf((byte)'/') is var gap and >= 0;)
        {
            if (rest[..gap].Count((byte)'\n') > 1)
            {
                lines.Add("");
            }

            var comment = TakeComment(ref rest);
            if (comment[1] == '*')
            {
                lines.AddRange(BlockLines(Encoding.UTF8.GetString(comment[2..^2])));
            }
            else if (!IsDirective(comment[2..]))
            {
                lines.Add(Encoding.UTF8.GetString(comment[(comment is [_, _, (byte)' ', ..] ? 3 : 2)..]));
            }
        }

        var first = lines.FindIndex(line => line.Length > 0);
        return first < 0 ? [] : lines[first..(lines.FindLastIndex(line => line.Length > 0) + 1)];
    }
}
