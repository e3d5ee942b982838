using System.Globalization;

namespace Understudy.Boundaries;

/// <summary>Turns what crosses a boundary into the type that a test or the code under test asks for.</summary>
internal static class Conversions
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool IsNumber(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    /// <summary>Reads text in the invariant culture. Null if it is no such value.</summary>
    public static object? Parse(string text, Type type) => Attempt(() => WithoutNullable(type) switch
    {
        var wanted when wanted.IsInstanceOfType(text) => text,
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
