using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>What a target's interface offers.</summary>
/// <param name="Members">All of them, also those that come from the base target.</param>
/// <param name="Interfaces">Every existing interface that it extends, directly or not.</param>
/// <param name="Base">The target of the nearest base class, whose interface it extends too.</param>
/// <param name="BaseType">That base class, with its type arguments.</param>
/// <param name="LeftOut">What was selected but cannot be offered, with the reason.</param>
internal sealed record Surface(
    IReadOnlyList<ISymbol> Members,
    IReadOnlyList<INamedTypeSymbol> Interfaces,
    Target? Base,
    INamedTypeSymbol? BaseType,
    IReadOnlyList<(ISymbol Member, string Reason)> LeftOut);
