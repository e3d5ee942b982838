using System.Globalization;
using System.Text.RegularExpressions;

namespace Understudy.Boundaries;

/// <summary>Turns what crosses a boundary into the type that a test or the code under test asks for.</summary>
internal static partial class Conversions
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool IsNumber(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public static bool IsDate(Type type) =>
        WithoutNullable(type) is var bare
        && (bare == typeof(DateTime) || bare == typeof(DateTimeOffset) || bare == typeof(DateOnly));

    /// <summary>Whether a date starts with two small numbers, whose order depends on the culture.</summary>
    public static bool IsLocalDate(string text) => DayAndMonth().IsMatch(text);

    /// <summary>How to write a value that could not be read, as a sentence to append. It may be empty.</summary>
    public static string Advice(object? value, Type type) => value switch
    {
        string text when IsDate(type) && IsLocalDate(text) =>
            ". Cultures differ on whether the day or the month comes first, so write it like 2024-03-31",
        string text when IsNumber(WithoutNullable(type)) && text.Contains(',') =>
            ". Cultures differ on what a comma means, so write it like 1234.5",
        _ => "",
    };

    /// <summary>Reads text in the invariant culture. Null if it is no such value, or could be two.</summary>
    public static object? Parse(string text, Type type) => Attempt(() => WithoutNullable(type) switch
    {
        var wanted when wanted.IsInstanceOfType(text) => text,
        var wanted when IsDate(wanted) && IsAmbiguousDate(text) => null,
        { IsEnum: true } wanted => Enum.Parse(wanted, text, ignoreCase: true),
        var wanted when wanted == typeof(Guid) => Guid.Parse(text),
        var wanted when wanted == typeof(DateTime) => DateTime.Parse(text, Invariant, DateTimeStyles.AdjustToUniversal),
        var wanted when wanted == typeof(DateTimeOffset) =>
            DateTimeOffset.Parse(text, Invariant, DateTimeStyles.AssumeUniversal),
        var wanted when wanted == typeof(DateOnly) => DateOnly.Parse(text, Invariant),
        var wanted when wanted == typeof(TimeOnly) => TimeOnly.Parse(text, Invariant),
        var wanted when wanted == typeof(TimeSpan) => TimeSpan.Parse(text, Invariant),

        // The framework would skip the comma, and read a German 1,5 as 15.
        var wanted when IsNumber(wanted) && text.Contains(',') => null,
        var wanted when wanted == typeof(decimal) => decimal.Parse(text, NumberStyles.Float, Invariant),
        var wanted => System.Convert.ChangeType(text, wanted, Invariant),
    });

    /// <summary>
    /// Gives a value another type as a database provider would: a number that fits, a date or an id that is kept as
    /// text. Null if it cannot; text never becomes a number, nor a number text.
    /// </summary>
    public static object? Convert(object value, Type type)
    {
        type = WithoutNullable(type);
        if (type.IsInstanceOfType(value))
        {
            return value;
        }

        return Attempt(() => value switch
        {
            string text => IsNumber(type) || type == typeof(bool) ? null : Parse(text, type),
            char letter when type == typeof(string) => letter.ToString(),
            _ when IsNumber(value.GetType()) => ConvertNumber(value, type),
            DateTime time when type == typeof(DateOnly) => DateOnly.FromDateTime(time),
            DateTime time when type == typeof(DateTimeOffset) =>
                time.Kind == DateTimeKind.Local ? new DateTimeOffset(time) : new DateTimeOffset(time, TimeSpan.Zero),
            DateTimeOffset time when type == typeof(DateTime) => time.UtcDateTime,
            DateOnly date when type == typeof(DateTime) => date.ToDateTime(TimeOnly.MinValue),
            TimeSpan time when type == typeof(TimeOnly) => TimeOnly.FromTimeSpan(time),
            TimeOnly time when type == typeof(TimeSpan) => time.ToTimeSpan(),
            _ => null,
        });
    }

    /// <summary>The invariant culture puts the month first, so only 03/31/2024 and 03/03/2024 are safe with it.</summary>
    private static bool IsAmbiguousDate(string text) =>
        DayAndMonth().Match(text) is { Success: true, Groups: var parts }
        && int.Parse(parts["first"].Value, Invariant) is var first
        && int.Parse(parts["second"].Value, Invariant) is var second
        && !(parts["year"].Success && (second > 12 || first == second));

    [GeneratedRegex(@"^\s*(?<first>[0-9]{1,2})[-./ ]+(?<second>[0-9]{1,2})\b([-./ ]+(?<year>[0-9]{4}))?")]
    private static partial Regex DayAndMonth();

    private static object? ConvertNumber(object number, Type type)
    {
        if (type.IsEnum)
        {
            return ConvertNumber(number, Enum.GetUnderlyingType(type)) is { } whole ? Enum.ToObject(type, whole) : null;
        }

        if (!IsNumber(type) && type != typeof(bool))
        {
            return null;
        }

        // Fractions round into each other. Nothing is cut off to make an integer or a truth value.
        var converted = System.Convert.ChangeType(number, type, Invariant);
        return converted is float or double or decimal
            || number.Equals(System.Convert.ChangeType(converted, number.GetType(), Invariant))
                ? converted
                : null;
    }

    private static object? Attempt(Func<object?> convert)
    {
        try
        {
            return convert();
        }
        catch (Exception exception)
            when (exception is FormatException or OverflowException or InvalidCastException or ArgumentException)
        {
            return null;
        }
    }
}
