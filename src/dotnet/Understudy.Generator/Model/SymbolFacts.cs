using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model;

/// <summary>Questions about symbols that Roslyn has no single member for.</summary>
internal static class SymbolFacts
{
    /// <summary>The type and every type it is built from: elements, type arguments, pointees.</summary>
    public static IEnumerable<ITypeSymbol> Constituents(this ITypeSymbol type)
    {
        IEnumerable<ITypeSymbol> parts = type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            IPointerTypeSymbol pointer => [pointer.PointedAtType],
            IFunctionPointerTypeSymbol function => function.Signature.SignatureTypes(),
            INamedTypeSymbol { IsUnboundGenericType: false } named => named.AllTypeArguments(),
            _ => [],
        };

        return parts.SelectMany(Constituents).Prepend(type);
    }

    /// <summary>The containing types, outermost first, and then the type.</summary>
    public static IEnumerable<INamedTypeSymbol> WithContainers(this INamedTypeSymbol type) =>
        type.ContainingType is { } container ? container.WithContainers().Append(type) : [type];

    /// <summary>The type and then its base classes.</summary>
    public static IEnumerable<INamedTypeSymbol> WithBaseTypes(this INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>Roslyn lists an interface twice if it is inherited with two sets of annotations or tuple names.</summary>
    public static IEnumerable<INamedTypeSymbol> DistinctInterfaces(this INamedTypeSymbol type) =>
        type.AllInterfaces.GroupBy(TypePrinter.Identity).Select(static same => same.First());

    public static ImmutableArray<IParameterSymbol> Parameters(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.Parameters,
        IPropertySymbol property => property.Parameters,
        _ => [],
    };

    public static ImmutableArray<ITypeParameterSymbol> TypeParameters(this ISymbol member) =>
        member is IMethodSymbol method ? method.TypeParameters : [];

    /// <summary>A method's return type, or the type of a property or event.</summary>
    public static ITypeSymbol ValueType(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.ReturnType,
        IPropertySymbol property => property.Type,
        _ => ((IEventSymbol)member).Type,
    };

    public static RefKind ValueRefKind(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.RefKind,
        IPropertySymbol property => property.RefKind,
        _ => RefKind.None,
    };

    public static IEnumerable<ITypeSymbol> SignatureTypes(this ISymbol member) =>
        member.Parameters().Select(static parameter => parameter.Type).Append(member.ValueType());

    /// <summary>Every type that a declaration of the member has to name.</summary>
    public static IEnumerable<ITypeSymbol> MentionedTypes(this ISymbol member) => member.SignatureTypes()
        .Concat(member.TypeParameters().SelectMany(static parameter => parameter.ConstraintTypes))
        .SelectMany(Constituents);

    /// <summary>Text that is equal for members that cannot both be declared in one type.</summary>
    public static string SignatureKey(this ISymbol member)
    {
        var name = member is IPropertySymbol { IsIndexer: true } ? "this[]" : member.Name;
        var parameters = member.Parameters().Select(
            static p => (p.RefKind == RefKind.None ? "" : "ref ") + TypePrinter.Identity(p.Type));

        return member is IMethodSymbol or IPropertySymbol { IsIndexer: true }
            ? $"{name}`{member.TypeParameters().Length}({string.Join(",", parameters)})"
            : name;
    }

    /// <summary>Whether some type arguments could make them the same type.</summary>
    public static bool MayUnifyWith(this ITypeSymbol one, ITypeSymbol other) => (one, other) switch
    {
        (ITypeParameterSymbol, ITypeParameterSymbol) => true,
        (ITypeParameterSymbol, _) => !other.Constituents().Contains(one, SymbolEqualityComparer.Default),
        (_, ITypeParameterSymbol) => other.MayUnifyWith(one),
        (IArrayTypeSymbol a, IArrayTypeSymbol b) => a.Rank == b.Rank && a.ElementType.MayUnifyWith(b.ElementType),
        (INamedTypeSymbol a, INamedTypeSymbol b) =>
            SymbolEqualityComparer.Default.Equals(a.OriginalDefinition, b.OriginalDefinition)
            && a.AllTypeArguments().Zip(b.AllTypeArguments(), MayUnifyWith).All(static may => may),
        _ => TypePrinter.Identity(one) == TypePrinter.Identity(other),
    };

    public static bool IsMethodTypeParameter(this ITypeSymbol type) =>
        type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };

    public static bool IsPointer(this ITypeSymbol type) =>
        type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    public static bool IsObject(this ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Object || type.TypeKind == TypeKind.Dynamic;

    public static bool MayBeRefStruct(this ITypeSymbol type) =>
        type.IsRefLikeType || type is ITypeParameterSymbol { AllowsRefLikeType: true };

    /// <summary>Whether this is the named top-level type, such as ("System", "Span`1").</summary>
    public static bool Is(this ITypeSymbol? type, string @namespace, string metadataName) =>
        type is INamedTypeSymbol { ContainingType: null }
        && type.MetadataName == metadataName
        && type.IsIn(@namespace);

    /// <summary>Whether the type's namespace is the one named. It is asked often, and so builds no text.</summary>
    public static bool IsIn(this ITypeSymbol type, string @namespace)
    {
        var end = @namespace.Length;
        for (var part = type.ContainingNamespace; part is { IsGlobalNamespace: false }; part = part.ContainingNamespace)
        {
            var start = end - part.Name.Length;
            if (start < 0
                || string.CompareOrdinal(@namespace, start, part.Name, 0, part.Name.Length) != 0
                || (start > 0 && @namespace[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return end < 0;
    }

    public static bool IsPublicEverywhere(this ITypeSymbol type) => type.Constituents().OfType<INamedTypeSymbol>()
        .SelectMany(WithContainers).All(static t => t.DeclaredAccessibility == Accessibility.Public);

    /// <summary>Whether code in any other assembly can name the type, if only from a derived class.</summary>
    public static bool IsSeenOutside(this INamedTypeSymbol type) => type.WithContainers().All(static t =>
        t.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal);

    public static bool IsWithinPrivate(this INamedTypeSymbol type) =>
        type.WithContainers().Any(static t => t.DeclaredAccessibility == Accessibility.Private);

    /// <summary>The type without its Nullable wrapper.</summary>
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>Whether naming the symbol is an error, which no pragma silences, outside obsolete code.</summary>
    public static bool IsObsoleteAsError(this ISymbol symbol) => symbol.GetAttributes().Any(static attribute =>
        attribute.AttributeClass.Is("System", "ObsoleteAttribute")
        && attribute.ConstructorArguments is [_, { Value: true }]);

    private static IEnumerable<ITypeSymbol> AllTypeArguments(this INamedTypeSymbol type) =>
        type.WithContainers().SelectMany(static each => each.TypeArguments);
}
