using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>Makes matchers of the arguments of a setup that have another type than their parameter.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Matchers
{
    /// <summary>Matches a params argument element by element.</summary>
    public static ArgumentMatcher Elements<T>(IArg<T>?[]? elements) =>
        new ElementsMatcher(Array.ConvertAll(elements ?? [null], Match.Boxed));

    /// <summary>The matcher of a params argument as a whole, where <c>Arg.Rest()</c> means only its elements.</summary>
    public static ArgumentMatcher Params(ArgumentMatcher whole) =>
        whole == SimpleMatcher.Rest ? SimpleMatcher.AllElements : whole;

    /// <summary>The matcher that stands for all remaining arguments.</summary>
    public static ArgumentMatcher Rest(Arg rest) => rest.Matcher == SimpleMatcher.Rest
        ? rest.Matcher
        : throw new UnderstudyException(
            "The member has more parameters than this. Give each an argument, or end with Arg.Rest().");

    /// <summary>A value or a matcher for an object parameter, where other overloads have other types.</summary>
    public static ArgumentMatcher Boxed(object? argument) =>
        argument is IHasMatcher given ? new BoxedMatcher(given.Matcher, given.MatchedType) : Match.Boxed(argument);

    /// <summary>The matcher that was passed, marked as saying nothing about the type argument.</summary>
    public static ArgumentMatcher Stated<T>(Stated<T> argument)
        where T : allows ref struct => new StatedMatcher(argument.Argument.Matcher);

    /// <summary>A matcher of what a <typeparamref name="TSource"/> becomes on its way to the parameter.</summary>
    public static ArgumentMatcher Converted<TSource, TParameter>(Arg<TSource> argument)
        where TParameter : allows ref struct =>
        ConvertedMatcher.From(argument.Matcher, typeof(TSource), typeof(TParameter));
}
