using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Understudy.Generator.Model;

/// <summary>Where a generated type goes: a namespace, and the partial types around it, outermost first.</summary>
internal sealed record TypeContainer(string? Namespace, EquatableArray<string> Declarations)
{
    private static readonly SymbolDisplayFormat NamespaceFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    private static readonly SymbolDisplayFormat DeclarationFormat = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters
            | SymbolDisplayGenericsOptions.IncludeVariance,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    /// <summary>The place where <paramref name="type"/> is declared.</summary>
    public static TypeContainer Of(INamedTypeSymbol type) => new(
        NamespaceOf(type),
        (type.ContainingType?.WithContainers() ?? []).Select(PartialDeclaration).ToEquatableArray());

    public static string? NamespaceOf(ISymbol symbol) =>
        symbol.ContainingNamespace is { IsGlobalNamespace: false } name ? name.ToDisplayString(NamespaceFormat) : null;

    /// <summary>The head of another part of the type, such as <c>partial record struct Box&lt;T&gt;</c>.</summary>
    public static string PartialDeclaration(INamedTypeSymbol type)
    {
        var keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { TypeKind: TypeKind.Struct } => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };

        return $"partial {keyword} {type.ToDisplayString(DeclarationFormat)}";
    }

    public static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.Any(static reference =>
        reference.GetSyntax() is TypeDeclarationSyntax declaration
        && declaration.Modifiers.Any(SyntaxKind.PartialKeyword));
}
