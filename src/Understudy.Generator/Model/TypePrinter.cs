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

    public void Rename(ITypeParameterSymbol parameter, string name) => _renamed[parameter] = name;

    public string NameOf(ITypeParameterSymbol parameter) =>
        NameAllocator.Escape(_renamed.TryGetValue(parameter, out var name) ? name : parameter.Name);

    public string Print(ITypeSymbol type) => Print(type, Annotated, keepDynamic: true);

    /// <summary>Writes dynamic as object, as base lists and constraints require.</summary>
    public string PrintStatic(ITypeSymbol type) => Print(type, Annotated, keepDynamic: false);

    /// <summary>Like <see cref="PrintStatic"/>, and without nullable annotations.</summary>
    public string PrintBare(ITypeSymbol type) => Print(type, Bare, keepDynamic: false);

    /// <summary>Text that is equal for types that C# cannot overload on. It is not valid code.</summary>
    public static string Identity(ITypeSymbol type) => string.Concat(type.ToDisplayParts(Canonical).Select(
        static part => part.Symbol switch
        {
            ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } parameter => $"!!{parameter.Ordinal}",
            IDynamicTypeSymbol => "object",
            _ => part.ToString(),
        }));

    private string Print(ITypeSymbol type, SymbolDisplayFormat format, bool keepDynamic)
    {
        var text = new StringBuilder();
        foreach (var part in type.ToDisplayParts(format))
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
