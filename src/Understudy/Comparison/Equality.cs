namespace Understudy;

/// <summary>The structural comparison on its own, for helpers and predicates that must fail nothing.</summary>
public static class Equality
{
    /// <summary>Whether <see cref="Require"/> would find two values equal.</summary>
    public static bool AreEqual(
        object? expected,
        object? actual,
        Func<EqualityOptions, EqualityOptions>? options = null) =>
        Structural.AreEqual(expected, actual, EqualityOptions.From(options));
}
