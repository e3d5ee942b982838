using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>From where a type can be named. A declaration may name only types that reach as far as it does.</summary>
[Flags]
internal enum Reach
{
    Container = 0,
    DerivedHere = 1,
    DerivedElsewhere = 2,
    Assembly = 4 | DerivedHere,
    Everywhere = 8 | Assembly | DerivedElsewhere,
}

internal static class Reaches
{
    public static Reach Of(Accessibility accessibility) => accessibility switch
    {
        Accessibility.Private => Reach.Container,
        Accessibility.ProtectedAndInternal => Reach.DerivedHere,
        Accessibility.Protected => Reach.DerivedHere | Reach.DerivedElsewhere,
        Accessibility.Internal => Reach.Assembly,
        Accessibility.ProtectedOrInternal => Reach.Assembly | Reach.DerivedElsewhere,
        _ => Reach.Everywhere,
    };

    public static Reach Of(ITypeSymbol type) => type.Constituents().OfType<INamedTypeSymbol>()
        .SelectMany(SymbolFacts.WithContainers)
        .Select(static part => part.IsFileLocal ? Reach.Container : Of(part.DeclaredAccessibility))
        .Aggregate(Reach.Everywhere, Min);

    public static Reach Min(Reach one, Reach other) => one & other;

    public static bool Covers(this Reach reach, Reach needed) => (reach & needed) == needed;
}
