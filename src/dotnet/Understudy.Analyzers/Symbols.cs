using Microsoft.CodeAnalysis;

namespace Understudy.Analyzers;

/// <summary>Questions about any symbol.</summary>
internal static class Symbols
{
    public static bool IsIn(this ISymbol symbol, string space) => symbol.ContainingNamespace?.ToDisplayString() == space;

    /// <summary>The outermost namespace: <c>System</c> for <c>System.IO.File</c>.</summary>
    public static string RootNamespace(this ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space?.ContainingNamespace is { IsGlobalNamespace: false } outer)
        {
            space = outer;
        }

        return space?.Name ?? "";
    }

    public static bool IsNullableValue(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static bool IsBoolean(this ITypeSymbol type) => type.SpecialType == SpecialType.System_Boolean
        || (type.IsNullableValue() && ((INamedTypeSymbol)type).TypeArguments[0].IsBoolean());

    public static bool IsCollection(this ITypeSymbol type) => type.SpecialType != SpecialType.System_String
        && type.AllInterfaces.Append(type)
            .Any(static each => each.SpecialType == SpecialType.System_Collections_IEnumerable);

    /// <summary>What a delegate type returns.</summary>
    public static ITypeSymbol? DelegateResult(this ITypeSymbol? type) =>
        (type as INamedTypeSymbol)?.DelegateInvokeMethod?.ReturnType;

    public static string Short(this ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
