using System.Globalization;
using System.Numerics;
using System.Text;

namespace Understudy.Cli.Templates.Language;

internal readonly partial record struct FormatVerb
{
    private static Rune RuneOf(long code) =>
        code is >= 0 and <= int.MaxValue && Rune.TryCreate((int)code, out var rune) ? rune : Rune.ReplacementChar;

    /// <summary>The significant digits, as few as will do unless counted, and the first one's power of ten.</summary>
    private static (string Digits, int Power) Decimal(double size, int? count)
    {
        var parts = size.ToString(count is null ? "R" : $"E{count - 1}", CultureInfo.InvariantCulture).Split('E');
        var all = parts[0].Replace(".", "");
        var digits = all.TrimStart('0');
        var power = (parts is [_, var written] ? int.Parse(written, CultureInfo.InvariantCulture) : 0)
            + parts[0].Split('.')[0].Length - 1 - (all.Length - digits.Length);

        return digits == "" ? ("0", 0) : (digits.TrimEnd('0'), power);
    }

    private static string Scientific(string digits, int power) =>
        $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits[1..]}e{(power < 0 ? '-' : '+')}{Math.Abs(power):00}";

    private string Sign(bool isNegative) => isNegative ? "-" : Has('+') && Letter != 'v' ? "+" : Has(' ') ? " " : "";

    private string? Integer(long number) => Letter switch
    {
        'v' or 'd' or Mistaken => Digits(number, 10, ""),
        'b' => Digits(number, 2, "0b"),
        'o' or 'O' => Digits(number, 8, "0"),
        'x' or 'X' => Digits(number, 16, $"0{Letter}"),
        'c' => Pad($"{RuneOf(number)}"),
        'q' => Pad(GoString.Quote($"{RuneOf(number)}", '\'', isAscii: Has('+'))),
        'U' => Pad(
            $"U+{number.ToString($"X{Math.Max(Precision ?? 0, 4)}", null)}"
            + (Has('#') && RuneOf(number) is var rune && rune.Value == number && GoString.IsPrintable(rune)
                ? $" '{rune}'"
                : ""),
            mayUseZeros: false),
        _ => null,
    };

    private string Digits(long number, int radix, string prefix)
    {
        if (number == 0 && Precision == 0)
        {
            return Pad("", mayUseZeros: false);
        }

        var sign = Sign(number < 0);
        var digits = Convert.ToString(number < 0 ? unchecked(-number) : number, radix).TrimStart('-')
            .PadLeft(Math.Max(0, Precision ?? (PadsWithZeros ? Width - sign.Length : 0)), '0');

        prefix = Has('#') && !(radix == 8 && digits[0] == '0') ? prefix : "";
        return Pad(
            sign + (Letter == 'O' ? "0o" : "") + prefix + (Letter == 'X' ? digits.ToUpperInvariant() : digits),
            mayUseZeros: false);
    }

    private string? ComplexNumber(Complex number)
    {
        var signed = this with { Letter = Letter == 'v' ? 'g' : Letter, Flags = $"{Flags}+" };

        return Real(number.Real) is { } real ? $"({real}{signed.Real(number.Imaginary)}i)" : null;
    }

    private string? Real(double number)
    {
        var (sign, size) = (Sign(double.IsNegative(number) && !double.IsNaN(number)), Math.Abs(number));
        if (!double.IsFinite(number))
        {
            return Pad(double.IsNaN(number) ? $"{sign}NaN" : $"{(sign == "" ? "+" : sign)}Inf", mayUseZeros: false);
        }

        var text = Letter switch
        {
            'f' or 'F' => size.ToString($"F{Precision ?? 6}", CultureInfo.InvariantCulture),
            'e' or 'E' when Decimal(size, (Precision ?? 6) + 1) is var (digits, power) =>
                Scientific(digits.PadRight((Precision ?? 6) + 1, '0'), power),
            'g' or 'G' or 'v' or Mistaken => General(size),
            'b' or 'x' or 'X' => throw new TemplateException($"printf cannot write a float with %{Letter}; use %g"),
            _ => null,
        };

        text = Letter is 'E' or 'G' ? text?.ToUpperInvariant() : text;
        return text is null ? null
            : PadsWithZeros ? sign + text.PadLeft(Math.Max(0, Width - sign.Length), '0')
            : Pad(sign + text);
    }

    private string General(double size)
    {
        var count = Precision is { } given ? Math.Max(given, 1) : (int?)null;
        var (digits, power) = Decimal(size, count);
        var limit = count ?? 6;

        return power < -4 || power >= limit ? Scientific(digits, power)
            : power < 0 ? $"0.{new string('0', -power - 1)}{digits}"
            : digits.Length <= power + 1 ? digits.PadRight(power + 1, '0')
            : digits.Insert(power + 1, ".");
    }
}
