namespace Understudy;

internal static class StateRules
{
    public static Finding? Is(bool expected, bool? actual) =>
        actual == expected ? null : Finding.Expected(ValuePrinter.Print(expected), actual);

    public static Finding? Null(object? actual) => actual is null ? null : Finding.Expected("null", actual);

    public static (Finding?, T?) NotNull<T>(T? actual) =>
        (actual is null ? Finding.Expected("a value", null) : null, actual);

    public static (Finding?, T) HasValue<T>(T? actual)
        where T : struct =>
        (actual is null ? Finding.Expected("a value", null) : null, actual.GetValueOrDefault());

    public static Finding? Zero<T>(T actual) =>
        IsDefault(actual) ? null : Finding.Expected(ValuePrinter.Print(default(T)), actual);

    public static Finding? NotZero<T>(T actual) =>
        IsDefault(actual) ? Finding.Expected($"other than the default of {TypeNames.Of(typeof(T))}", actual) : null;

    public static Finding? Satisfies<T>(T actual, Func<T, bool> predicate, string? predicateExpression)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return predicate(actual) ? null : Finding.Expected($"`{Finding.Abridge(predicateExpression)}` to hold", actual);
    }

    private static bool IsDefault<T>(T actual) => EqualityComparer<T>.Default.Equals(actual, default);
}
