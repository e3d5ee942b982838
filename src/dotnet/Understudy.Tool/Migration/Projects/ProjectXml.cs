using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Projects;

/// <summary>Edits an MSBuild file in place. An XML writer would not keep its quotes, spacing and entities.</summary>
internal sealed partial class ProjectXml(string text)
{
    private readonly string _lineEnd = SourceText.From(text).LineEnd();

    public string Text { get; private set; } = text;

    /// <summary>The text with its comments blanked out.</summary>
    private string Markup => Comment().Replace(Text, static comment => new(' ', comment.Length));

    private string Indent => Indented().Match(Markup) is { Success: true } first ? first.Groups[1].Value : "  ";

    public bool Has(string item, string include) => Items(item).Any(found => IsNamed(found, include));

    /// <summary>What the items of a kind include, with forward slashes.</summary>
    public IEnumerable<string> Includes(string item) => Items(item).SelectMany(static found => found.Groups["name"].Value
        .Replace('\\', '/').Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));

    /// <summary>Takes out an item that an imported file has added.</summary>
    public void Exclude(string item, string include)
    {
        var element = $"<{item} Remove=\"{include}\" />";
        if (!Markup.Contains(element, StringComparison.Ordinal))
        {
            AddGroup("ItemGroup", element);
        }
    }

    public void Remove(string item, string include)
    {
        foreach (var found in Items(item).Where(found => IsNamed(found, include)).Reverse())
        {
            var lines = SourceText.From(Text).Lines;
            var (first, last) =
                (lines.GetLineFromPosition(found.Index), lines.GetLineFromPosition(found.Index + found.Length));

            Text = Text[first.Start..last.End].Trim().Length == found.Length
                ? Text.Remove(first.Start, last.EndIncludingLineBreak - first.Start)
                : Text.Remove(found.Index, found.Length);
        }
    }

    /// <summary>Adds an item after another, or else after the last of its kind, but never under a condition.</summary>
    public void Add(string item, string include, string? version, IEnumerable<string> beside)
    {
        if (Has(item, include))
        {
            return;
        }

        var element = $"<{item} Include=\"{include}\" {(version is null ? "" : $"Version=\"{version}\" ")}/>";
        var others = Items(item).Where(IsUnconditional).ToList();

        if ((others.Find(other => beside.Any(name => IsNamed(other, name))) ?? others.LastOrDefault()) is not { } anchor)
        {
            AddGroup("ItemGroup", element);
            return;
        }

        var lines = SourceText.From(Text).Lines;
        var (end, line) = (anchor.Index + anchor.Length, lines.GetLineFromPosition(anchor.Index + anchor.Length));
        var indent = SourceText.From(Text).IndentAt(anchor.Index);
        var rest = Comment().Replace(Text[end..line.End], "");

        Text = Text.Insert(string.IsNullOrWhiteSpace(rest) ? line.End : end, _lineEnd + indent + element);
    }

    public void SetProperty(string name, string value)
    {
        var settings = Regex.Matches(Markup, $"(?<=<{name}>)[^<]*(?=</{name}>)");
        foreach (var old in settings.Reverse())
        {
            Text = Text.Remove(old.Index, old.Length).Insert(old.Index, value);
        }

        if (settings.Any(IsUnconditional))
        {
            return;
        }

        if (Regex.Matches(Markup, @"</TargetFrameworks?>(?=[ \t]*\r?\n)").FirstOrDefault(IsUnconditional) is { } anchor)
        {
            var indent = SourceText.From(Text).IndentAt(anchor.Index);
            Text = Text.Insert(anchor.Index + anchor.Length, $"{_lineEnd}{indent}<{name}>{value}</{name}>");
        }
        else
        {
            AddGroup("PropertyGroup", $"<{name}>{value}</{name}>");
        }
    }

    private static bool IsNamed(Match item, string include) =>
        item.Groups["name"].Value.Trim().Equals(include, StringComparison.OrdinalIgnoreCase);

    private MatchCollection Items(string item) => Regex.Matches(
        Markup,
        $"""<{item}\b[^>]*?\bInclude\s*=\s*["'](?<name>[^"']*)["'][^>]*?(/>|>.*?</{item}\s*>)""",
        RegexOptions.Singleline);

    private bool IsUnconditional(Match part)
    {
        var before = Markup[..part.Index];

        return Group().Matches(before).LastOrDefault()?.Value.Contains("Condition") != true
            && Scope().Matches(before).LastOrDefault()?.Value.StartsWith("</", StringComparison.Ordinal) != false;
    }

    private void AddGroup(string kind, string element)
    {
        var group = $"{Indent}<{kind}>{_lineEnd}{Indent}{Indent}{element}{_lineEnd}{Indent}</{kind}>{_lineEnd}";
        var end = Markup.LastIndexOf("</Project", StringComparison.Ordinal);
        var emptyEnd = Markup.LastIndexOf("/>", StringComparison.Ordinal);

        Text = end >= 0
            ? Text.Insert(end, group)
            : $"{Text[..emptyEnd].TrimEnd()}>{_lineEnd}{group}</Project>{Text[(emptyEnd + 2)..]}";
    }

    [GeneratedRegex("<!--.*?-->", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^([ \t]+)<(Item|Property)Group", RegexOptions.Multiline)]
    private static partial Regex Indented();

    [GeneratedRegex("<(Item|Property)Group[^>]*>")]
    private static partial Regex Group();

    [GeneratedRegex(@"</?(Choose|Target)\b")]
    private static partial Regex Scope();
}
