using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>Turns the arguments of a setup into matchers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Match
{
    /// <summary>Matches anything.</summary>
    public static ArgumentMatcher Any => SimpleMatcher.Unstated;

    /// <summary>Matches an empty params argument.</summary>
    public static ArgumentMatcher NoElements { get; } = new ElementsMatcher([]);

    /// <summary>The matcher that was passed.</summary>
    public static ArgumentMatcher Of<T>(Arg<T> argument)
        where T : allows ref struct => argument.Matcher;

    /// <summary>The matcher that was passed, or one for the parameter's default if it was left out.</summary>
    public static ArgumentMatcher OrDefault<T>(Arg<T> argument, T omitted)
        where T : allows ref struct => argument.IsGiven ? argument.Matcher : Value(omitted);

    /// <summary>The matcher that was passed, or one for anything if it was left out.</summary>
    public static ArgumentMatcher OrAny<T>(Arg<T> argument)
        where T : allows ref struct => argument.IsGiven ? argument.Matcher : Any;

    /// <summary>Matches an equal value. A matcher that arrives as a value stays a matcher.</summary>
    public static ArgumentMatcher Value<T>(scoped T value)
        where T : allows ref struct => Boxed(Values.Box(value));

    /// <summary>Matches a params argument element by element.</summary>
    public static ArgumentMatcher Elements<T>(Arg<T>[] elements) =>
        new ElementsMatcher(Array.ConvertAll(elements, static element => element.Matcher));

    /// <summary>Matches a params argument of objects element by element.</summary>
    public static ArgumentMatcher Elements(ElementList? elements) =>
        new ElementsMatcher([.. (elements ?? [null]).Select(Boxed)]);

    /// <summary>A value or a matcher whose type the compiler could not check.</summary>
    public static ArgumentMatcher Untyped<T>(object? argument)
        where T : allows ref struct =>
        argument is IHasMatcher || Values.Fits<T>(argument)
            ? Boxed(argument)
            : throw new UnderstudyException(
                $"This setup could never match: {Values.Print(argument)} is not a {TypeNames.Of(typeof(T))}.");

    /// <summary>The matcher that was boxed, or one for an equal value.</summary>
    internal static ArgumentMatcher Boxed(object? value) => value switch
    {
        int or string or null => new EqualMatcher(value),
        IHasMatcher given => given.Matcher,
        object?[] elements when Array.Exists(elements, static element => element is IHasMatcher) =>
            new ElementsMatcher(Array.ConvertAll(elements, Boxed)),
        System.Collections.IEnumerable iterator when BufferedIterator.IsNeededFor(iterator) =>
            new IteratorMatcher(iterator),
        _ => new EqualMatcher(value),
    };
}
