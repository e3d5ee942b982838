using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Abandons one mock. Discovery reports it at every line that asked for that mock.</summary>
[SuppressMessage("Design", "CA1064", Justification = "It never leaves the generator.")]
internal sealed class UnmockableException(DiagnosticDescriptor descriptor, params object[] arguments) : Exception
{
    public Diagnostic At(Location location) => Diagnostic.Create(descriptor, location, [.. arguments.Select(Show)]);

    private static object Show(object argument) =>
        argument is ISymbol symbol ? symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat) : argument;
}
