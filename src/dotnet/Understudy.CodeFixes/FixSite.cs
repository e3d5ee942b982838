using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Understudy.Analyzers;

namespace Understudy.CodeFixes;

/// <summary>The code that a warning points at.</summary>
internal sealed class FixSite(Diagnostic diagnostic, SemanticModel model)
{
    public SemanticModel Model => model;

    public SyntaxNode Node => At(diagnostic.Location);

    public IReadOnlyList<SyntaxNode> Related => [.. diagnostic.AdditionalLocations.Select(At)];

    public string? Hint => diagnostic.Properties.TryGetValue(Call.Hint, out var hint) ? hint : null;

    /// <summary>The shortest name that means a type here.</summary>
    public string NameOf(string fullName) =>
        model.Compilation.GetTypeByMetadataName(fullName) is { } type ? NameOf(type) : fullName;

    public string NameOf(ITypeSymbol type) => type.ToMinimalDisplayString(model, Node.SpanStart);

    /// <summary>Whether a call would still bind after these edits to it.</summary>
    public bool Binds(ExpressionSyntax call, params IEnumerable<TextChange> changes)
    {
        var edited = SourceText.From(call.ToString()).WithChanges(changes
            .OrderBy(static change => change.Span.Start).ThenBy(static change => change.Span.End)
            .Select(change =>
                new TextChange(new(change.Span.Start - call.SpanStart, change.Span.Length), change.NewText!)));

        return model.GetSpeculativeSymbolInfo(
            call.SpanStart, SyntaxFactory.ParseExpression(edited.ToString()), SpeculativeBindingOption.BindAsExpression)
            .Symbol is not null;
    }

    /// <summary>The fix, if the call binds after it.</summary>
    public Fix? Tried(string title, ExpressionSyntax call, params TextChange[] changes) =>
        Binds(call, changes) ? new(title, changes) : null;

    private SyntaxNode At(Location location) =>
        model.SyntaxTree.GetRoot().FindNode(location.SourceSpan, getInnermostNodeForTie: true);
}
