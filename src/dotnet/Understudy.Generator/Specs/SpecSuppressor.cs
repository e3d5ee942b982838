using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Generator.Specs;

/// <summary>MSTest's analyzer asks for <c>[TestClass]</c> on a spec, since it does not know of the stand-in.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SpecSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor NoTestClass =
        new("UNDS001", "MSTEST0030", "A spec runs through a generated test class.");

    /// <inheritdoc />
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [NoTestClass];

    /// <inheritdoc />
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan) is var node
                && context.GetSemanticModel(tree).GetDeclaredSymbol(node, context.CancellationToken)
                    is INamedTypeSymbol type
                && SpecClass.IsSpec(type))
            {
                context.ReportSuppression(Suppression.Create(NoTestClass, diagnostic));
            }
        }
    }
}
