using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Mocks;

/// <summary>What is mocked and where the mock goes, and so what its code can see.</summary>
internal sealed record MockSite(
    Compilation Compilation,
    INamedTypeSymbol Target,
    INamedTypeSymbol? MockClass,
    string Name,
    TypeContainer Container,
    string HintName)
{
    public string? FactoryClass { get; init; }

    public bool AllowsUnsafe => Compilation.Options is CSharpCompilationOptions { AllowUnsafe: true };

    /// <summary>Whether the mock, as an heir of the member's type, may use it.</summary>
    public bool CanInherit(ISymbol member) => member.DeclaredAccessibility switch
    {
        Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal => true,
        Accessibility.Internal or Accessibility.ProtectedAndInternal => SeesInternalsOf(member),
        _ => false,
    };

    /// <summary>The accessibility that an override of the member must declare.</summary>
    public Accessibility OverrideAccessibility(ISymbol member) =>
        member.DeclaredAccessibility == Accessibility.ProtectedOrInternal && !SeesInternalsOf(member)
            ? Accessibility.Protected
            : member.DeclaredAccessibility;

    /// <summary>Whether everyone in this assembly who can see the mock can see the type too.</summary>
    public bool CanExpose(ITypeSymbol type) =>
        Compilation.IsSymbolAccessibleWithin(type, Compilation.Assembly)
        || (MockClass is { ContainingType: { } container }
            && MockClass.WithContainers().Any(static t => t.DeclaredAccessibility == Accessibility.Private)
            && Compilation.IsSymbolAccessibleWithin(type, container));

    /// <summary>Public, unless that would show an internal type to other assemblies.</summary>
    public Accessibility AccessibilityFor(IEnumerable<ITypeSymbol> types) =>
        MockClass is null || !IsSeenOutside(MockClass) || types.All(SymbolFacts.IsPublicEverywhere)
            ? Accessibility.Public
            : Accessibility.Internal;

    private bool SeesInternalsOf(ISymbol member) => member.ContainingAssembly.GivesAccessTo(Compilation.Assembly);

    private static bool IsSeenOutside(INamedTypeSymbol type) => type.WithContainers().All(static t =>
        t.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal);
}
