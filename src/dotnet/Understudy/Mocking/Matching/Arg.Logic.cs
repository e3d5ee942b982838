using Understudy.Mocking;

namespace Understudy;

public readonly partial struct Arg
{
    /// <summary>Matches what both match.</summary>
    public static Arg operator &(Arg left, Arg right) => And(left, right);

    /// <summary>Matches what either matches.</summary>
    public static Arg operator |(Arg left, Arg right) => Or(left, right);

    /// <summary>Matches what the other does not.</summary>
    public static Arg operator !(Arg matcher) => Not(matcher);

    /// <summary>Matches what the other does not.</summary>
    public static Arg Not(Arg matcher) => new(new NotMatcher(matcher.Matcher));

    /// <inheritdoc cref="Not(Arg)"/>
    public static Arg<T> Not<T>(Arg<T> matcher)
        where T : allows ref struct => !matcher;

    /// <summary>Matches anything but an equal value.</summary>
    public static Arg<T> Not<T>(T value) => !Is(value);

    /// <summary>Matches what all of them match.</summary>
    public static Arg And(params Arg[] matchers) =>
        new(new AndMatcher(Array.ConvertAll(matchers, static m => m.Matcher)));

    /// <inheritdoc cref="And(Arg[])"/>
    public static Arg<T> And<T>(params Arg<T>[] matchers)
        where T : allows ref struct => new(new AndMatcher(Array.ConvertAll(matchers, static m => m.Matcher)));

    /// <summary>Matches what any of them matches.</summary>
    public static Arg Or(params Arg[] matchers) => new(new OrMatcher(Array.ConvertAll(matchers, static m => m.Matcher)));

    /// <inheritdoc cref="Or(Arg[])"/>
    public static Arg<T> Or<T>(params Arg<T>[] matchers)
        where T : allows ref struct => new(new OrMatcher(Array.ConvertAll(matchers, static m => m.Matcher)));
}
