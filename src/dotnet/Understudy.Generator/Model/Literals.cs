using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model;

/// <summary>Writes constants as C# expressions.</summary>
internal static class Literals
{
    public static string Text(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Of(object? value, ITypeSymbol type, TypePrinter types)
    {
        if (value is null)
        {
            return type.IsReferenceType && type is not ITypeParameterSymbol ? "null" : "default";
        }

        return type.WithoutNullable() is { TypeKind: TypeKind.Enum } enumType
            ? EnumValue(value, enumType, types)
            : Primitive(value);
    }

    public static string Of(TypedConstant constant, TypePrinter types) => constant switch
    {
        { IsNull: true } or { Type: null } => "null",
        { Kind: TypedConstantKind.Array } =>
            $"new {types.PrintBare(constant.Type)} {{ {string.Join(", ", constant.Values.Select(v => Of(v, types)))} }}",
        { Value: ITypeSymbol type } => $"typeof({types.PrintBare(type)})",
        _ => Of(constant.Value, constant.Type, types),
    };

    private static string EnumValue(object value, ITypeSymbol type, TypePrinter types) =>
        type.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(field => value.Equals(field.ConstantValue) && !field.IsObsoleteAsError()) is { } named
            ? $"{types.PrintBare(type)}.{NameAllocator.Escape(named.Name)}"
            : $"({types.PrintBare(type)})({Convert.ToString(value, CultureInfo.InvariantCulture)})";

    private static string Primitive(object value) => value switch
    {
        string text => Text(text),
        char character => SymbolDisplay.FormatLiteral(character, quote: true),
        bool flag => flag ? "true" : "false",
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        float.NaN => "float.NaN",
        float.PositiveInfinity => "float.PositiveInfinity",
        float.NegativeInfinity => "float.NegativeInfinity",
        double number => RoundTrip(number) + "D",
        float number => number.ToString("R", CultureInfo.InvariantCulture) + "F",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)
            + value switch { decimal => "M", long => "L", ulong => "UL", uint => "U", _ => "" },
    };

    // On .NET Framework, where Visual Studio runs generators, "R" loses the last digit of some doubles.
    private static string RoundTrip(double number) =>
        number.ToString("R", CultureInfo.InvariantCulture) is var text
        && double.Parse(text, CultureInfo.InvariantCulture) == number
            ? text
            : number.ToString("G17", CultureInfo.InvariantCulture);
}
