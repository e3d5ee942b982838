using System.Globalization;
using System.Numerics;
using System.Text;
using Understudy.Go.Syntax;

namespace Understudy.Go.Types;

/// <summary>The value of a constant expression.</summary>
internal abstract record Constant
{
    public static Constant? FromLiteral(LiteralExpression literal) => literal.Kind switch
    {
        TokenKind.Number => NumberConstant.Parse(literal.Text),
        TokenKind.String when Literals.Unquote(literal.Text) is { } bytes => new StringConstant(bytes.Length),
        TokenKind.Rune when Literals.Unquote(literal.Text) is { Length: > 0 } bytes =>
            NumberConstant.Integer(
                bytes.Length == 1 ? bytes[0] : Rune.GetRuneAt(Encoding.UTF8.GetString(bytes), 0).Value),
        _ => null,
    };
}

/// <summary>A string, of which only the length can reach an array length.</summary>
internal sealed record StringConstant(BigInteger Length) : Constant;

/// <summary>An exact fraction.</summary>
/// <param name="Numerator">Above the line.</param>
/// <param name="Denominator">Below it; positive.</param>
/// <param name="IsInteger">Division truncates.</param>
/// <param name="UnsignedBits">The width of its type if that is unsigned, which complement depends on; else 0.</param>
internal sealed record NumberConstant(
    BigInteger Numerator, BigInteger Denominator, bool IsInteger, int UnsignedBits = 0) : Constant
{
    // Far beyond the compiler's own 512 bits, and a stop for constants that square one another.
    private const int MaxBits = 10_000;

    public BigInteger? Whole => Numerator % Denominator == 0 ? Numerator / Denominator : null;

    public static NumberConstant Integer(BigInteger value, int unsignedBits = 0) => new(value, 1, true, unsignedBits);

    public static NumberConstant? Parse(string literal)
    {
        var text = literal.Replace("_", "").ToLowerInvariant();
        var (radix, digits) = text switch
        {
            ['0', 'x', .. var rest] => (16, rest),
            ['0', 'b', .. var rest] => (2, rest),
            ['0', 'o', .. var rest] => (8, rest),
            ['0', ..] when text.All(char.IsAsciiDigit) => (8, text),
            _ => (10, text),
        };

        var parts = digits.Split(radix == 16 ? 'p' : 'e');
        var exponent = 0;
        if (text.Length > MaxBits
            || (parts.Length > 1 && !int.TryParse(parts[1], CultureInfo.InvariantCulture, out exponent))
            || exponent is > MaxBits or < -MaxBits)
        {
            return null;
        }

        BigInteger numerator = 0;
        foreach (var value in parts[0].Replace(".", "").Select(digit => "0123456789abcdef"[..radix].IndexOf(digit)))
        {
            if (value < 0)
            {
                return null;
            }

            numerator = (numerator * radix) + value;
        }

        var point = parts[0].IndexOf('.');
        var denominator = BigInteger.Pow(radix, point < 0 ? 0 : parts[0].Length - point - 1);
        var scale = BigInteger.Pow(radix == 16 ? 2 : 10, Math.Abs(exponent));

        return exponent < 0
            ? new NumberConstant(numerator, denominator * scale, false)
            : new NumberConstant(numerator * scale, denominator, IsInteger: point < 0 && parts.Length == 1);
    }

    public NumberConstant? Apply(string unary) => unary switch
    {
        "+" => this,
        "-" => this with { Numerator = -Numerator },
        "^" when Whole is { } value =>
            Integer(UnsignedBits == 0 ? ~value : value ^ ((BigInteger.One << UnsignedBits) - 1), UnsignedBits),
        _ => null,
    };

    public NumberConstant? Apply(string binary, NumberConstant right)
    {
        var (a, b, c, d) = (Numerator, Denominator, right.Numerator, right.Denominator);
        var bits = Math.Max(UnsignedBits, right.UnsignedBits);
        var isInteger = IsInteger && right.IsInteger;

        var result = (binary, Whole, right.Whole) switch
        {
            ("/" or "%", _, _) when c == 0 => null,
            ("+", _, _) => new NumberConstant((a * d) + (c * b), b * d, isInteger, bits),
            ("-", _, _) => new NumberConstant((a * d) - (c * b), b * d, isInteger, bits),
            ("*", _, _) => new NumberConstant(a * c, b * d, isInteger, bits),
            ("/", { } x, { } y) when isInteger => Integer(x / y, bits),
            ("/", _, _) => new NumberConstant(a * d * c.Sign, b * BigInteger.Abs(c), false),
            ("%", { } x, { } y) => Integer(x % y, bits),
            ("&", { } x, { } y) => Integer(x & y, bits),
            ("|", { } x, { } y) => Integer(x | y, bits),
            ("^", { } x, { } y) => Integer(x ^ y, bits),
            ("&^", { } x, { } y) => Integer(x & ~y, bits),
            ("<<", { } x, { } y) when y >= 0 && y < MaxBits => Integer(x << (int)y, UnsignedBits),
            (">>", { } x, { } y) when y >= 0 && y < MaxBits => Integer(x >> (int)y, UnsignedBits),
            _ => null,
        };

        return result?.Numerator.GetBitLength() + result?.Denominator.GetBitLength() < MaxBits ? result : null;
    }

    public Rune AsRune() =>
        Whole is { Sign: >= 0 } code && code <= int.MaxValue && Rune.TryCreate((int)code, out var rune)
            ? rune
            : Rune.ReplacementChar;

    public bool IsLessThan(NumberConstant other) => Numerator * other.Denominator < other.Numerator * Denominator;
}
