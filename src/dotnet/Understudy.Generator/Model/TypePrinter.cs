using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model;

/// <summary>Writes types so that they mean the same in any file, renaming type parameters where told to.</summary>
internal sealed class TypePrinter
{
    private static readonly SymbolDisplayFormat Bare = SymbolDisplayFormat.FullyQualifiedFormat;

    private static readonly SymbolDisplayFormat Annotated =
        Bare.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat Canonical = Bare.WithMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.ExpandValueTuple | SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private readonly Dictionary<ISymbol, string> _renamed = new(SymbolEqualityComparer.Default);

    private readonly Dictionary<ITypeSymbol, ImmutableArray<SymbolDisplayPart>> _annotated =
        new(SymbolEqualityComparer.IncludeNullability);

    private readonly Dictionary<ITypeSymbol, ImmutableArray<SymbolDisplayPart>> _bare =
        new(SymbolEqualityComparer.IncludeNullability);

    public void Rename(ITypeParameterSymbol parameter, string name) => _renamed[parameter] = name;

    public string NameOf(ITypeParameterSymbol parameter) =>
        NameAllocator.Escape(_renamed.TryGetValue(parameter, out var name) ? name : parameter.Name);

    public string Print(ITypeSymbol type) => Print(type, Annotated, keepDynamic: true);

    /// <summary>Writes dynamic as object, as base lists and constraints require.</summary>
    public string PrintStatic(ITypeSymbol type) => Print(type, Annotated, keepDynamic: false);

    /// <summary>Like <see cref="PrintStatic"/>, and without nullable annotations.</summary>
    public string PrintBare(ITypeSymbol type) => Print(type, Bare, keepDynamic: false);

    /// <summary>Writes it for a message: without namespaces, and with the type parameters' own names.</summary>
    public static string PrintShort(ITypeSymbol type) =>
        Keyword(type, annotated: true) ?? type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>Text that is equal for types that C# cannot overload on. It is not valid code.</summary>
    public static string Identity(ITypeSymbol type) =>
        Keyword(type, annotated: false) ?? string.Concat(type.ToDisplayParts(Canonical).Select(Canonicalize));

    private static string Canonicalize(SymbolDisplayPart part) =>
        part.Symbol switch
        {
            ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } parameter => $"!!{parameter.Ordinal}",
            IDynamicTypeSymbol => "object",
            _ => part.ToString(),
        };

    /// <summary>Half of the types in signatures are these, and Roslyn takes long to display any type.</summary>
    private static string? Keyword(ITypeSymbol type, bool annotated) => type.SpecialType switch
    {
        SpecialType.System_Void => "void",
        SpecialType.System_Boolean => "bool",
        SpecialType.System_Int32 => "int",
        SpecialType.System_Int64 => "long",
        SpecialType.System_String =>
            annotated && type.NullableAnnotation == NullableAnnotation.Annotated ? "string?" : "string",
        _ => null,
    };

    private string Print(ITypeSymbol type, SymbolDisplayFormat format, bool keepDynamic)
    {
        var annotated = ReferenceEquals(format, Annotated);
        if (Keyword(type, annotated) is { } keyword)
        {
            return keyword;
        }

        var displayed = annotated ? _annotated : _bare;
        if (!displayed.TryGetValue(type, out var parts))
        {
            displayed[type] = parts = type.ToDisplayParts(format);
        }

        var text = new StringBuilder();
        foreach (var part in parts)
        {
            text.Append(part.Symbol switch
            {
                ITypeParameterSymbol parameter => NameOf(parameter),
                IDynamicTypeSymbol when !keepDynamic => "object",
                _ => part.ToString(),
            });
        }

        return text.ToString();
    }
}
