using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Understudy.CodeFixes;

/// <summary>Edits to one file, and what the editor calls them.</summary>
internal sealed class Fix(string title, params IEnumerable<TextChange> changes)
{
    public string Title => title;

    public IEnumerable<TextChange> Changes => changes;

    public static TextChange Replace(SyntaxNodeOrToken old, string text) => new(old.Span, text);

    public static TextChange Replace(int start, int end, string text) => new(TextSpan.FromBounds(start, end), text);

    public static TextChange Before(SyntaxNodeOrToken place, string text) => new(new(place.SpanStart, 0), text);

    public static TextChange After(SyntaxNodeOrToken place, string text) => new(new(place.Span.End, 0), text);
}
