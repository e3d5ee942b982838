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

    /// <summary>
    /// Sets the options that every comparison of the test project starts from, those of mock arguments too. Call it
    /// once, from a method marked <c>[ModuleInitializer]</c>, so that it runs before any test.
    /// </summary>
    /// <param name="options">The options, such as <c>o => o.ByMembers()</c>.</param>
    /// <exception cref="InvalidOperationException">The defaults are already set.</exception>
    public static void SetDefaults(Func<EqualityOptions, EqualityOptions> options)
    {
        ArgumentNullException.ThrowIfNull(options);

        if (!EqualityOptions.TrySetDefault(options(EqualityOptions.None)))
        {
            throw new InvalidOperationException(
                "The default options are already set. They hold for all tests, so set them once, in a "
                + "[ModuleInitializer] method, and pass the options of one test to its assertions.");
        }
    }
}
