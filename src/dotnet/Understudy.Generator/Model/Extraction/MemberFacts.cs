using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>The questions about symbols that only extraction asks.</summary>
internal static class MemberFacts
{
    /// <summary>The type parameters that a generated type needs. A nested one has its containers' already.</summary>
    public static IEnumerable<ITypeParameterSymbol> OpenTypeParameters(this INamedTypeSymbol type, bool isNested) =>
        !type.IsDefinition ? []
        : isNested ? type.TypeParameters
        : type.WithContainers().SelectMany(static part => part.TypeParameters);

    public static bool IsCalled(this ISymbol member, string name) =>
        member.Name == name || (member is IPropertySymbol { IsIndexer: true } && name is "this" or "Item");

    /// <summary>The member, and then each one that it overrides.</summary>
    public static IEnumerable<ISymbol> WithOverridden(this ISymbol member)
    {
        for (var current = member; current is not null; current = Overridden(current))
        {
            yield return current;
        }
    }

    /// <summary>The declaration that a call binds to, which is the same for all overrides.</summary>
    public static ISymbol Root(this ISymbol member) => member.WithOverridden().Last();

    public static bool NarrowsResult(this ISymbol member) =>
        member.IsOverride && TypePrinter.Identity(member.ValueType()) != TypePrinter.Identity(member.Root().ValueType());

    /// <summary>An override may leave out an accessor and still have it.</summary>
    public static IMethodSymbol? Getter(this IPropertySymbol property) =>
        property.WithOverridden().Select(static p => ((IPropertySymbol)p).GetMethod)
            .FirstOrDefault(static m => m is not null);

    public static IMethodSymbol? Setter(this IPropertySymbol property) =>
        property.WithOverridden().Select(static p => ((IPropertySymbol)p).SetMethod)
            .FirstOrDefault(static m => m is not null);

    public static ITypeSymbol ResultType(this ISymbol member) =>
        member is IFieldSymbol field ? field.Type : member.ValueType();

    public static IEnumerable<ITypeSymbol> NamedTypes(this ISymbol member) =>
        member is IFieldSymbol field ? field.Type.Constituents() : member.MentionedTypes();

    public static bool HasAttribute(this ISymbol symbol, string @namespace, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.Is(@namespace, name));

    public static bool IsConditional(this ISymbol member) => member is IMethodSymbol { IsConditional: true };

    /// <summary>The members of an interface that a class can implement.</summary>
    public static IEnumerable<ISymbol> Slots(this INamedTypeSymbol @interface) => @interface.GetMembers().Where(
        static member => (member.IsAbstract || member.IsVirtual)
            && member is IMethodSymbol { AssociatedSymbol: null, ExplicitInterfaceImplementations.IsEmpty: true }
                or IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: true }
                or IEventSymbol { ExplicitInterfaceImplementations.IsEmpty: true });

    public static bool Implements(this ISymbol member, ISymbol slot, INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(slot)?.Root(), member.Root());

    private static ISymbol? Overridden(ISymbol member) => member switch
    {
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        IEventSymbol @event => @event.OverriddenEvent,
        _ => null,
    };
}
