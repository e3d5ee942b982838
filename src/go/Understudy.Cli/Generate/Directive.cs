using System.Text;
using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Generate;

/// <summary>A <c>//go:generate</c> line, split into words as <c>go generate</c> splits it.</summary>
/// <param name="Location">Where it stands.</param>
/// <param name="Text">What follows the marker.</param>
/// <param name="Words">Its words, before variables are expanded; null when a quoted one is malformed.</param>
internal sealed record Directive(Location Location, string Text, List<string>? Words)
{
    private static ReadOnlySpan<byte> Marker => "//go:generate"u8;

    /// <summary>The whole line, as -run and -skip see it.</summary>
    public string FullText => $"//go:generate{Text}".TrimEnd();

    /// <summary>
    /// The directives of a file. Those that define a <c>-command</c> are applied to the rest, not listed.
    /// </summary>
    public static List<Directive> Scan(string path, ReadOnlySpan<byte> content)
    {
        var directives = new List<Directive>();
        var commands = new Dictionary<string, List<string>>();
        var (position, line) = (0, 1);

        while (content[position..].IndexOf(Marker) is var distance and >= 0)
        {
            line += content.Slice(position, distance).Count((byte)'\n');

            var start = position + distance;
            position = content[start..].IndexOf((byte)'\n') is var length and >= 0 ? start + length : content.Length;

            var rest = content[(start + Marker.Length)..position];
            var startsLine = content[..start] is [] or [.., (byte)'\n'] or [0xEF, 0xBB, 0xBF];
            if (!startsLine || rest is not [(byte)' ' or (byte)'\t', ..])
            {
                continue;
            }

            var text = Encoding.UTF8.GetString(rest).TrimEnd('\r');
            switch (Split(text))
            {
                case ["-command", var name, .. var definition]:
                    commands[name] = definition;
                    break;
                case [var name, .. var arguments] when commands.TryGetValue(name, out var definition):
                    directives.Add(new Directive(new Location(path, line, 1), text, [.. definition, .. arguments]));
                    break;
                case var words:
                    directives.Add(new Directive(new Location(path, line, 1), text, words));
                    break;
            }
        }

        return directives;
    }

    private static List<string>? Split(string text)
    {
        var words = new List<string>();

        for (var rest = text.AsSpan().TrimStart(" \t"); !rest.IsEmpty; rest = rest.TrimStart(" \t"))
        {
            var length = rest[0] == '"' ? Literals.QuotedLength(rest)
                : rest.IndexOfAny(' ', '\t') is var end and >= 0 ? end
                : rest.Length;
            if (length < 0 || rest[length..] is not ([] or [' ' or '\t', ..]))
            {
                return null;
            }

            var written = rest[..length].ToString();
            if ((written[0] == '"' ? Literals.UnquoteText(written) : written) is not { } word || word.Contains('\0'))
            {
                return null;
            }

            words.Add(word);
            rest = rest[length..];
        }

        return words;
    }
}
