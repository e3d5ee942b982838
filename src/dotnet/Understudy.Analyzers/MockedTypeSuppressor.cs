using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Understudy.Analyzers;

/// <summary>
/// Keeps CA1859 from advising a mock's class in place of the mocked type, as on <c>IStore _store = IStore.Mock()</c>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MockedTypeSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Rule = new(
        "UNDS01", "CA1859", "A mock is meant to be held by the type that it mocks.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = [Rule];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            // The diagnostic names the class only in its message, where it is the last thing in quotes.
            if (diagnostic.GetMessage(CultureInfo.InvariantCulture).Split('\'') is [.., var advised, _]
                && IsMock(advised, context))
            {
                context.ReportSuppression(Suppression.Create(Rule, diagnostic));
            }
        }
    }

    private static bool IsMock(string type, SuppressionAnalysisContext context) =>
        type.StartsWith("Understudy.Generated.", StringComparison.Ordinal)
        || context.Compilation
            .GetSymbolsWithName(
                type.Split('<')[0].Split('.')[^1].TrimEnd('?'), SymbolFilter.Type, context.CancellationToken)
            .OfType<ITypeSymbol>().Any(Library.IsMock);
}
