using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Understudy.Analyzers.Rules;

namespace Understudy.Analyzers;

/// <summary>
/// Warns of tests that compile but do not check what they seem to. It runs on every edit, so each rule rules out
/// what it can by names and syntax before it binds anything, and all rules share one visit to each call.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MisuseAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (Library.Find(start.Compilation) is { } library)
            {
                start.RegisterSyntaxNodeAction(node => Check(new(node, library)), SyntaxKind.InvocationExpression);
            }
        });
    }

    private static void Check(Call call)
    {
        UndisposedScope.Check(call);
        MissingMember.Check(call);
        DroppedResult.Check(call);
        TaskAsValue.Check(call);
        ReplacedOutcome.Check(call);
        IgnoredOutValue.Check(call);
        NotAwaited.Check(call);
        SwappedArguments.Check(call);
        UncheckedAnswer.Check(call);
        CannotFail.Check(call);
        MatcherAsValue.Check(call);
        ForeignMatcher.Check(call);
        AsyncVoidLambda.Check(call);
        LateExpectation.Check(call);
        InferredMockClass.Check(call);
        StaleInSpec.Check(call);
        LatePatch.Check(call);
    }
}
