using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Reads <c>AllOf&lt;A, B&gt;</c>, which asks for one mock of several types.</summary>
internal static class Combination
{
    public static bool Is(ITypeSymbol type) => type is INamedTypeSymbol { Name: "AllOf", Arity: > 1, ContainingType: null }
        && type.IsIn("Understudy");

    /// <summary>The types to mock, a class first. Any other type is its own one part.</summary>
    public static List<ITypeSymbol> PartsOf(ITypeSymbol type) => Is(type)
        ?
        [
            .. ((INamedTypeSymbol)type).TypeArguments.SelectMany(PartsOf)
                .GroupBy(TypePrinter.Identity).Select(static same => same.First())
                .OrderBy(static part => part.TypeKind == TypeKind.Interface),
        ]
        : [type];
}
