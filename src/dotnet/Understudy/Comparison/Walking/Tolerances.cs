using System.Globalization;
using System.Numerics;

namespace Understudy;

/// <summary>When options let two simple values that are not equal pass.</summary>
internal static class Tolerances
{
    public static bool Allow(object expected, object actual, EqualityOptions options)
    {
        if (expected.GetType() != actual.GetType())
        {
            return options.AnyType && AreSameNumber(expected, actual, options);
        }

        if (options.TimeTolerance is { } time && Ticks(expected) is { } ticks)
        {
            return Int128.Abs((Int128)ticks - Ticks(actual)!.Value) <= time.Ticks;
        }

        return options.NumericTolerance is { } tolerance && IsFractional(expected)
            && Within(expected, actual, tolerance);
    }

    /// <summary>Where a value lies on its scale, if a tolerance applies to it.</summary>
    public static double? Magnitude(object value, EqualityOptions options) =>
        options.TimeTolerance is not null && Ticks(value) is { } ticks ? ticks
        : options.NumericTolerance is not null && (IsFractional(value) || options.AnyType) ? Number(value)
        : null;

    public static string? Note(object expected, EqualityOptions options) =>
        options.TimeTolerance is { } time && Ticks(expected) is not null ? $"tolerance {ValuePrinter.Duration(time)}"
        : options.NumericTolerance is { } number && IsFractional(expected) ? $"tolerance {ValuePrinter.Print(number)}"
        : null;

    public static bool Within(double expected, double actual, double tolerance) =>
        expected.Equals(actual) || Math.Abs(expected - actual) <= tolerance;

    public static double? Number(object value) => value switch
    {
        Half number => (double)number,
        DocumentNumber number => number.ToDouble(),
        _ when Integer(value) is { } integer => (double)integer,
        float or double or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        _ => null,
    };

    private static bool IsFractional(object value) => value is double or float or decimal or Half or DocumentNumber;

    private static bool Within(object expected, object actual, double tolerance) =>
        Precise(expected) is { } left && Precise(actual) is { } right && tolerance < 1e28
            && Math.Sign(left) * Math.Sign(right) >= 0
            ? Math.Abs(left - right) <= (decimal)tolerance
            : Within(Number(expected)!.Value, Number(actual)!.Value, tolerance);

    // A double has too few digits to tell the large ids of a document apart.
    private static decimal? Precise(object value) => (value as DocumentNumber?)?.ToDecimal() ?? value as decimal?;

    private static bool AreSameNumber(object expected, object actual, EqualityOptions options)
    {
        if (Number(expected) is not { } left || Number(actual) is not { } right)
        {
            return false;
        }

        if (options.NumericTolerance is { } tolerance && (IsFractional(expected) || IsFractional(actual)))
        {
            return Within(left, right, tolerance);
        }

        // A double has too few digits to tell large integers apart.
        return left.Equals(right) && Whole(expected) == Whole(actual);
    }

    private static BigInteger? Whole(object value) => value switch
    {
        decimal number => decimal.IsInteger(number) ? new BigInteger(number) : null,
        _ => Integer(value)
            ?? (Number(value) is { } number && double.IsInteger(number) ? new BigInteger(number) : null),
    };

    private static BigInteger? Integer(object value) => value switch
    {
        sbyte or byte or short or ushort or int or uint or long => Convert.ToInt64(value, CultureInfo.InvariantCulture),
        ulong number => number,
        nint number => number,
        nuint number => number,
        Int128 number => number,
        UInt128 number => number,
        BigInteger number => number,
        _ => null,
    };

    private static long? Ticks(object value) => value switch
    {
        DateTime time => time.Ticks,
        DateTimeOffset time => time.UtcTicks,
        TimeOnly time => time.Ticks,
        TimeSpan time => time.Ticks,
        _ => null,
    };
}
