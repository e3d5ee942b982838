using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using Understudy.Analyzers;
using Understudy.CodeFixes.Fixes;

namespace Understudy.CodeFixes;

/// <summary>
/// Offers the one fix that each warning has, where the result compiles. Fixes edit text, so the user's layout stays.
/// </summary>
[Shared]
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MisuseFixProvider))]
public sealed class MisuseFixProvider : CodeFixProvider
{
    private static readonly Dictionary<string, Func<FixSite, Fix?>> Fixes = new()
    {
        [Descriptors.UndisposedScope.Id] = ScopeFixes.AddUsing,
        [Descriptors.MissingMember.Id] = MockFixes.CheckAllCalls,
        [Descriptors.DroppedResult.Id] = AssertionFixes.AssertResult,
        [Descriptors.TaskAsValue.Id] = AwaitFixes.AwaitArgument,
        [Descriptors.ReplacedOutcome.Id] = MockFixes.AddThen,
        [Descriptors.IgnoredOutValue.Id] = MockFixes.SetOutValue,
        [Descriptors.NotAwaited.Id] = AwaitFixes.AwaitAssertion,
        [Descriptors.Swapped.Id] = AssertionFixes.Reorder,
        [Descriptors.UncheckedAnswer.Id] = AssertionFixes.CheckAnswer,
        [Descriptors.CannotFail.Id] = AssertionFixes.UseStricterAssertion,
        [Descriptors.ForeignMatcher.Id] = MockFixes.UseOwnMatcher,
        [Descriptors.LateExpectation.Id] = MockFixes.UseReceivedZero,
        [Descriptors.InferredMockClass.Id] = MockFixes.NameMockedType,
    };

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [.. Fixes.Keys];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(
        static async (context, document, diagnostics) =>
            await ApplyAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);

        foreach (var diagnostic in context.Diagnostics)
        {
            if (Find(diagnostic, model) is { } fix)
            {
                context.RegisterCodeFix(
                    CodeAction.Create(
                        fix.Title, token => ApplyAsync(context.Document, [diagnostic], token), diagnostic.Id),
                    diagnostic);
            }
        }
    }

    private static Fix? Find(Diagnostic diagnostic, SemanticModel? model) =>
        model is not null && Fixes.TryGetValue(diagnostic.Id, out var find) ? find(new(diagnostic, model)) : null;

    private static async Task<Document> ApplyAsync(
        Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var changes = new List<TextChange>();

        foreach (var diagnostic in diagnostics.OrderBy(static diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            // Two fixes may both make a method async. One that would edit inside another is left for the next run.
            var added = Find(diagnostic, model)?.Changes.Except(changes).ToList() ?? [];
            if (!added.Any(change => changes.Any(other => Collide(change.Span, other.Span))))
            {
                changes.AddRange(added);
            }
        }

        return document.WithText(text.WithChanges(
            changes.OrderBy(static change => change.Span.Start).ThenBy(static change => change.Span.End)));
    }

    private static bool Collide(TextSpan a, TextSpan b) => a.Start < b.End && b.Start < a.End;
}
