using System.Text;
using Microsoft.CodeAnalysis.Text;
using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Rewriting;

/// <summary>A file's text with edits made. All else stays as it was, and so do the comments inside an edit.</summary>
internal sealed class Rewrite
{
    private readonly SyntaxTree _file;
    private readonly SourceText _old;
    private readonly List<Edit> _edits;
    private readonly HashSet<Edit> _open = new(ReferenceEqualityComparer.Instance);
    private readonly StringBuilder _text = new();
    private readonly List<(int New, TextSpan Old)> _parts = [];

    public Rewrite(SyntaxTree file, IEnumerable<Edit> edits, TextSpan? part = null)
    {
        (_file, _old) = (file, file.GetText());

        // Outer edits come first. Of two on one span, the outer is the one that keeps that span.
        _edits = [.. edits.OrderBy(static edit => edit.Span.Start).ThenBy(static edit => !edit.Span.IsEmpty)
            .ThenByDescending(static edit => edit.Span.Length)
            .ThenBy(static edit => !edit.Pieces.Contains(edit.Span))];

        Write(part ?? new(0, _old.Length));
        Text = _text.ToString();
    }

    public string Text { get; }

    /// <summary>Where a position of the new text comes from.</summary>
    public int OldPosition(int position)
    {
        var (start, old) = _parts.FindLast(part => part.New <= position);

        return old.Start + Math.Min(position - start, old.Length);
    }

    private void Write(TextSpan span)
    {
        var position = span.Start;
        foreach (var edit in _edits.Where(edit => span.Contains(edit.Span) && !_open.Contains(edit)))
        {
            if (edit.Span.Start >= position)
            {
                Copy(TextSpan.FromBounds(position, edit.Span.Start));
                Apply(edit);
                position = edit.Span.End;
            }
        }

        Copy(TextSpan.FromBounds(position, span.End));
    }

    private void Copy(TextSpan span)
    {
        _parts.Add((_text.Length, span));
        _text.Append(_old.ToString(span));
    }

    private void Apply(Edit edit)
    {
        _open.Add(edit);
        foreach (var piece in edit.Pieces)
        {
            if (piece.Text is null)
            {
                Write(piece.Source);
            }
            else
            {
                _parts.Add((_text.Length, new(edit.Span.Start, 0)));
                _text.Append(piece.Text);
            }
        }

        _open.Remove(edit);
        KeepComments(edit);
    }

    private void KeepComments(Edit edit)
    {
        var lost = _file.GetRoot().DescendantTrivia(edit.Span).Where(trivia =>
            trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
            && edit.Span.Contains(trivia.Span)
            && !edit.Pieces.Any(piece => piece.Source.Contains(trivia.Span)));

        foreach (var comment in lost)
        {
            _text.Append(' ').Append(comment.ToString());
            if (comment.IsKind(SyntaxKind.SingleLineCommentTrivia))
            {
                _text.Append(_old.LineEnd()).Append(_old.IndentAt(edit.Span.End));
            }
        }
    }
}
