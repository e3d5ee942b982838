using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Patches;

/// <summary>
/// Names a method's definition, as in <c>System.IO.File::Delete`0(System.String)System.Void</c>. The rewriter's
/// <c>MemberKey</c> writes the same text from metadata.
/// </summary>
internal static class SlotKey
{
    public static Slot Of(IMethodSymbol method)
    {
        method = method.OriginalDefinition;
        var parameters = string.Join(",", method.Parameters.Select(static each => Of(each.Type, each.RefKind)));

        return new(
            method.ContainingAssembly.Name,
            $"{NameOf(method.ContainingType)}::{method.MetadataName}`{method.Arity}({parameters})"
                + Of(method.ReturnType, method.RefKind));
    }

    public static string NameOf(INamespaceOrTypeSymbol type) => type.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{NameOf(outer)}/{type.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } space => $"{NameOf(space)}.{type.MetadataName}",
        _ => type.MetadataName,
    };

    private static string Of(ITypeSymbol type, RefKind kind) => Of(type) + (kind == RefKind.None ? "" : "&");

    private static string Of(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol { DeclaringType: { } owner, TypeParameterKind: TypeParameterKind.Type } parameter =>
            $"!{parameter.Ordinal + owner.WithContainers().Sum(static each => each.Arity) - owner.Arity}",
        ITypeParameterSymbol parameter => $"!!{parameter.Ordinal}",
        IArrayTypeSymbol array => $"{Of(array.ElementType)}[{new string(',', array.Rank - 1)}]",
        IPointerTypeSymbol pointer => Of(pointer.PointedAtType) + "*",
        IFunctionPointerTypeSymbol => "method",
        INamedTypeSymbol named =>
            named.WithContainers().SelectMany(static each => each.TypeArguments).Select(Of).ToList()
                is { Count: > 0 } arguments
                ? $"{NameOf(named)}<{string.Join(",", arguments)}>"
                : NameOf(named),
        _ => "System.Object",
    };
}
