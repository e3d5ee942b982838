namespace Understudy;

internal static class TypeRules
{
    public static (Finding?, T?) IsType<T>(object? actual)
    {
        var hint = actual is T ? ". IsAssignableTo accepts derived types." : "";
        return actual?.GetType() == (Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T))
            ? (null, (T)actual)
            : (Mismatch("type", typeof(T), actual, hint), default);
    }

    public static Finding? IsNotType<T>(object? actual) =>
        actual?.GetType() == (Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T))
            ? Mismatch("another type than", typeof(T), actual)
            : null;

    public static (Finding?, T?) IsAssignableTo<T>(object? actual) =>
        actual is T value ? (null, value) : (Mismatch("a type assignable to", typeof(T), actual), default);

    public static Finding? IsNotAssignableTo<T>(object? actual) =>
        actual is T ? Mismatch("a type not assignable to", typeof(T), actual) : null;

    /// <summary>A value with its type, unless its text already starts with that.</summary>
    public static string Typed(object? value, bool qualified = false)
    {
        var text = ValuePrinter.Print(value);
        var type = value is null ? "" : TypeNames.Of(value.GetType(), qualified);
        return text.StartsWith(type, StringComparison.Ordinal) ? text : $"{text} ({type})";
    }

    private static Finding Mismatch(string relation, Type type, object? actual, string hint = "")
    {
        var alike = actual is not null && actual.GetType() != type
            && TypeNames.Of(actual.GetType()) == TypeNames.Of(type);
        return new($"expected {relation} {TypeNames.Of(type, alike)}, got {Typed(actual, alike)}{hint}");
    }
}
