using System.Collections;

namespace Understudy;

/// <summary>The one comparison engine, for assertions, mock arguments, HTTP bodies and SQL parameters.</summary>
internal static class Structural
{
    /// <summary>
    /// Whether two values are structurally equal. Primitives, enums, strings and the framework's simple values take
    /// no boxing and no allocation. It does not throw: what cannot be read is not equal.
    /// </summary>
    public static bool AreEqual<T>(T expected, T actual)
    {
        if (EqualityOptions.HasProjectDefault)
        {
            return AreEqual(expected, actual, EqualityOptions.Default);
        }

        if (typeof(T).IsValueType)
        {
            return Simple<T>.Is
                ? EqualityComparer<T>.Default.Equals(expected, actual)
                : AreEqual(expected, actual, EqualityOptions.Default);
        }

        if (expected is string text && actual is string other)
        {
            return text == other || Placeholder.Is(text) || Placeholder.Is(other);
        }

        return ReferenceEquals(expected, actual) || AreEqual(expected, actual, EqualityOptions.Default);
    }

    /// <summary>Whether two values are equal under options. It stops at the first difference.</summary>
    public static bool AreEqual(object? expected, object? actual, EqualityOptions options) =>
        GraphWalker.Compare(expected, actual, options, differences: null, root: "") == Verdict.Equal;

    /// <summary>
    /// Like <see cref="AreEqual{T}(T, T)"/>, for a check that passes if the values differ:
    /// what could not be compared is not known to differ.
    /// </summary>
    /// <param name="expected">The expected value.</param>
    /// <param name="actual">The actual value.</param>
    /// <param name="doubt">Set to why they could not be compared, unless it has a value already.</param>
    public static bool AreEqual<T>(T expected, T actual, ref DifferenceList? doubt)
    {
        if (IsSimple<T>())
        {
            return AreEqual(expected, actual);
        }

        var verdict = GraphWalker.Compare(expected, actual, EqualityOptions.Default, differences: null, root: "");
        if (verdict == Verdict.Undecided && doubt is null && Differences(expected, actual) is { IsUndecided: true } why)
        {
            doubt = why;
        }

        return verdict == Verdict.Equal;
    }

    /// <summary>Why the options leave nothing of a value to compare, if they do.</summary>
    public static string? Objection(object? value, EqualityOptions options)
    {
        if (value is null || Placeholder.Is(value) || options.ComparerFor(value) is not null)
        {
            return null;
        }

        var (shape, ignored) = (Shape.Of(value.GetType()), IgnoredMember.At(value, value, null, options));
        return EqualsPolicy.RoleOf(value, shape, ignored, options) == EqualsRole.None
            ? MemberAligner.Objection(shape, ignored, options, isRoot: true)
            : null;
    }

    /// <summary>Every difference between two values, with its path.</summary>
    /// <param name="expected">The expected value.</param>
    /// <param name="actual">The actual value.</param>
    /// <param name="options">What to overlook; nothing by default.</param>
    /// <param name="root">What paths start with, such as a parameter's name: <c>order.Lines[0]</c>.</param>
    /// <param name="printing">The limits; by default the current scope's.</param>
    public static DifferenceList Differences(
        object? expected,
        object? actual,
        EqualityOptions? options = null,
        string root = "",
        PrintOptions? printing = null)
    {
        var differences = new DifferenceList(printing ?? PrintOptions.Current);
        GraphWalker.Compare(expected, actual, options ?? EqualityOptions.Default, differences, root);
        return differences;
    }

    /// <summary>Finds for each element of one list an equal one of its own in another, in any order.</summary>
    public static Pairing Pair(IList expected, IList actual) =>
        new UnorderedMatcher(expected, actual, EqualityOptions.Default, AreEqual<object?>).Match();

    /// <summary>Whether <typeparamref name="T"/>'s own equality is all there is to compare.</summary>
    public static bool IsSimple<T>() => Simple<T>.Is && !EqualityOptions.HasProjectDefault;

    private static class Simple<T>
    {
        public static readonly bool Is = ShapeBuilder.IsSimple(typeof(T));
    }
}
