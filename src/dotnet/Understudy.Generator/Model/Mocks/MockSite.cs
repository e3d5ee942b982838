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
    /// <summary>What the mock derives from, a class first: the target, or the parts of an <c>AllOf</c>.</summary>
    public List<INamedTypeSymbol> Parts => [.. Combination.PartsOf(Target).Cast<INamedTypeSymbol>()];

    public string? FactoryClass { get; init; }

    public required ProjectUsage Usage { get; init; }

    /// <summary>Whether other projects can use it.</summary>
    public required bool IsUsedElsewhere { get; init; }

    /// <summary>Whether other projects see the internals of this one.</summary>
    public bool HasFriends { get; init; }

    /// <summary>
    /// Whether another library's <c>When</c> is in the way, and no other project would see one of ours.
    /// </summary>
    public bool MayUseGlobalNamespace { get; init; }

    /// <summary>Whether classes that the user declared derive from the mock.</summary>
    public bool HasHeirs { get; init; }

    /// <summary>Whether other assemblies must see it: through one of those, or to call it by <c>dynamic</c>.</summary>
    public bool IsPublic { get; init; }

    public bool AllowsUnsafe => Compilation.Options is CSharpCompilationOptions { AllowUnsafe: true };

    /// <summary>Whether a ref struct can be a type argument, as from .NET 9.</summary>
    public bool AllowsRefStructs => Compilation.SupportsRuntimeCapability(RuntimeCapability.ByRefLikeGenerics);

    /// <summary>The class of a shared mock, as it serves one instantiation of its target.</summary>
    public string ClassFor(INamedTypeSymbol type, TypePrinter types)
    {
        var arguments =
            type.WithContainers().SelectMany(static each => each.TypeArguments).Select(types.PrintBare).ToList();

        return $"global::{Container.Namespace}.{Name}"
            + (Target.IsDefinition && arguments.Count > 0 ? $"<{string.Join(", ", arguments)}>" : "");
    }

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
            && MockClass.IsWithinPrivate()
            && Compilation.IsSymbolAccessibleWithin(type, container));

    /// <summary>Public, unless that would show an internal type to other assemblies.</summary>
    public Accessibility AccessibilityFor(IEnumerable<ITypeSymbol> types) =>
        MockClass is null || !MockClass.IsSeenOutside() || types.All(SymbolFacts.IsPublicEverywhere)
            ? Accessibility.Public
            : Accessibility.Internal;

    private bool SeesInternalsOf(ISymbol member) => member.ContainingAssembly.GivesAccessTo(Compilation.Assembly);
}
