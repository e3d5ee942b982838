using Microsoft.CodeAnalysis.Text;

namespace Understudy.Tool.Migration.Analysis;

/// <summary>Replaces a span of a file. Edits may nest, but not cross.</summary>
internal sealed record Edit(TextSpan Span, IReadOnlyList<Piece> Pieces)
{
    /// <summary>If set, the edit is made only if that site stays on the old library.</summary>
    public UseSite? InPlaceOf { get; init; }
}

/// <summary>New text, or a span of the old text with the edits inside it.</summary>
internal readonly record struct Piece(string? Text, TextSpan Source)
{
    public static implicit operator Piece(string text) => new(text, default);

    public static implicit operator Piece(SyntaxNode node) => new(null, node.Span);

    public static implicit operator Piece(TextSpan span) => new(null, span);
}
