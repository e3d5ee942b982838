using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Templates.Language;

/// <summary>Reads Go's constants: strings, characters and numbers.</summary>
internal static partial class ConstantParser
{
    [GeneratedRegex(@"^(?<real>.*[^eEpP+-](?=[+-]))?(?<imaginary>.+)i$")]
    private static partial Regex Imaginary { get; }

    [GeneratedRegex(@"^(?<sign>[+-]?)0[xX](?=\.?[0-9a-fA-F])(?<whole>[0-9a-fA-F]*)\.?(?<part>[0-9a-fA-F]*)"
        + @"[pP](?<power>[+-]?[0-9]{1,4})$")]
    private static partial Regex Hexadecimal { get; }

    /// <summary>Null when it is malformed, or too large.</summary>
    public static object? Read(string text) => text switch
    {
        ['"' or '`', ..] => Literals.Unquote(text) is { } bytes ? GoString.From(bytes) : null,
        ['\'', ..] => Character(text),
        [.., 'i'] => ComplexNumber(text),
        _ => Number(text),
    };

    /// <summary>A long or a double, by the way that it is written.</summary>
    public static object? Number(string text)
    {
        if (text.EndsWith('_') || text.Contains("__") || text.TrimStart('+', '-') is not [>= '0' and <= '9' or '.', ..])
        {
            return null;
        }

        text = text.Replace("_", "");
        return Integer(text) is { } integer ? integer : text.AsSpan().ContainsAny(".eEpP") ? (object?)Real(text) : null;
    }

    private static long? Integer(string text)
    {
        var (radix, digits) = (text[0] is '+' or '-' ? text[1..] : text).ToLowerInvariant() switch
        {
            ['0', 'x', .. var rest] => (16, rest),
            ['0', 'o', .. var rest] => (8, rest),
            ['0', 'b', .. var rest] => (2, rest),
            ['0', _, ..] rest => (8, rest),
            var rest => (10, rest),
        };

        Int128 value = 0;
        foreach (var digit in digits.Select(letter => "0123456789abcdef".IndexOf(letter, 0, radix)))
        {
            if (digit < 0 || value > long.MaxValue)
            {
                return null;
            }

            value = (value * radix) + digit;
        }

        value = text[0] == '-' ? -value : value;
        return digits != "" && value >= long.MinValue && value <= long.MaxValue ? (long)value : null;
    }

    private static double? Real(string text)
    {
        if (Hexadecimal.Match(text) is { Success: true, Groups: var parts })
        {
            var digits = $"0{parts["whole"]}{parts["part"]}";
            var power = int.Parse(parts["power"].Value, CultureInfo.InvariantCulture) - (4 * parts["part"].Length);
            var size = Math.ScaleB((double)BigInteger.Parse(digits, NumberStyles.AllowHexSpecifier, null), power);

            return parts["sign"].Value == "-" ? -size : size;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
               && double.IsFinite(value)
            ? value
            : null;
    }

    private static Complex? ComplexNumber(string text) =>
        Imaginary.Match(text.Replace("_", "")).Groups is var parts
        && Real(parts["real"].Success ? parts["real"].Value : "0") is { } real
        && Real(parts["imaginary"].Value) is { } imaginary
            ? new Complex(real, imaginary)
            : null;

    private static long? Character(string text) => Literals.Unquote(text) switch
    {
        [var only] => only,
        [_, ..] bytes when Rune.DecodeFromUtf8(bytes, out var rune, out var used) == 0 && used == bytes.Length =>
            rune.Value,
        _ => null,
    };
}
