using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>
/// Names a method or accessor by its first declaration, so that the mocks of a type and of its base agree on it.
/// </summary>
internal static class MemberOrigin
{
    public static string Of(IMethodSymbol method)
    {
        while (method.OverriddenMethod is { } overridden)
        {
            method = overridden;
        }

        method = method.OriginalDefinition;

        // A reference assembly keeps all virtual members, in their order.
        var type = method.ContainingType;
        var overload = type.GetMembers(method.Name).Where(static other => other.IsVirtual || other.IsAbstract)
            .TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, method)).Count();

        return $"{PathOf(type)}.{method.Name}{(overload == 0 ? "" : $"#{overload}")}";
    }

    private static string PathOf(ISymbol symbol) => symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true }
        ? symbol.MetadataName
        : $"{PathOf(symbol.ContainingSymbol)}.{symbol.MetadataName}";
}
