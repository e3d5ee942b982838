using System.Text.Json;

namespace Understudy;

internal static class EqualityRules
{
    public static Finding? Equal<T>(T expected, T actual, Func<EqualityOptions, EqualityOptions>? options = null) =>
        options is null && Structural.IsSimple<T>() && Structural.AreEqual(expected, actual)
            ? null
            : Finding.From(Structural.Differences(expected, actual, EqualityOptions.From(options)));

    public static Finding? NotEqual<T>(T unexpected, T actual, Func<EqualityOptions, EqualityOptions>? options = null)
    {
        // With room for one difference, no getter is run for the sake of a message that nobody will read.
        var brief = PrintOptions.Current with { MaxDifferences = 1 };
        var differences = Structural.Differences(unexpected, actual, EqualityOptions.From(options), printing: brief);

        // What could not be compared is not known to differ.
        return differences.Count == 0 ? new($"expected a different value, got {ValuePrinter.Print(actual)}")
            : differences.IsUndecided ? Finding.From(differences)
            : null;
    }

    public static Finding? Exactly(object? expected, object? actual) =>
        expected is not null && actual is not null && expected.GetType() != actual.GetType()
            ? new($"expected {TypeRules.Typed(expected)}, got {TypeRules.Typed(actual)}")
            : Equal(expected, actual);

    public static Finding? Same(object? expected, object? actual) =>
        ReferenceEquals(expected, actual) ? null
        : Boxed(expected, actual) ?? new(
            $"expected the same instance as {ValuePrinter.Print(expected)}, got "
            + (Structural.AreEqual(expected, actual) ? "an equal one" : ValuePrinter.Print(actual)));

    public static Finding? NotSame(object? unexpected, object? actual) =>
        ReferenceEquals(unexpected, actual)
            ? new($"expected another instance, got the same: {ValuePrinter.Print(actual)}")
            : Boxed(unexpected, actual);

    public static Finding? JsonEqual(
        string expected,
        string? actual,
        Func<EqualityOptions, EqualityOptions>? options) =>
        DocumentsEqual<JsonException>("JSON", JsonModel.Parse, expected, actual, options);

    /// <summary>Compares two texts by the plain values that a reader makes of them.</summary>
    public static Finding? DocumentsEqual<TError>(
        string format,
        Func<string, object?> read,
        string expected,
        string? actual,
        Func<EqualityOptions, EqualityOptions>? options)
        where TError : Exception
    {
        ArgumentNullException.ThrowIfNull(expected);
        if (actual is null)
        {
            return Finding.Expected(format, null);
        }

        var settings = EqualityOptions.From(options);
        var (side, text) = ("expected", expected);
        try
        {
            var wanted = read(expected);
            (side, text) = ("actual", actual);
            return Finding.From(Structural.Differences(wanted, read(actual), settings, root: "$"));
        }
        catch (Exception exception) when (exception is TError or InvalidOperationException or ArgumentException)
        {
            return new($"the {side} text is not valid {format}: {exception.Message}\n{ValuePrinter.Print(text)}");
        }
    }

    private static Finding? Boxed(object? expected, object? actual) =>
        expected is ValueType && actual is ValueType
            ? new($"{TypeNames.Of(actual.GetType())} is a value type, and has no identity. Use Equal or NotEqual.")
            : null;
}
