using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model;

/// <summary>Binds the name before <c>.Mock()</c> or <c>.Patch()</c>, in a method that does not compile yet.</summary>
internal static class SpeculativeBinding
{
    public static SymbolInfo MeaningOf(this SemanticModel model, ExpressionSyntax name)
    {
        // To bind an expression, the compiler first analyses the whole method. A type needs none of that.
        var option = CanOnlyBeType(name, model)
            ? SpeculativeBindingOption.BindAsTypeOrNamespace
            : SpeculativeBindingOption.BindAsExpression;

        return model.GetSpeculativeSymbolInfo(name.SpanStart, name, option);
    }

    private static bool CanOnlyBeType(ExpressionSyntax name, SemanticModel model) =>
        name is SimpleNameSyntax simple
        && model.LookupSymbols(name.SpanStart, name: simple.Identifier.ValueText) is [_, ..] meanings
        && meanings.All(static meaning => meaning is ITypeSymbol);
}
