using System.ComponentModel;
using Understudy.CompilerServices;
using Understudy.Mocking;

namespace Understudy;

/// <summary>
/// What a setup wants for one parameter: a value, which converts to this by itself, or a matcher from
/// <see cref="Arg"/>. It is an ordinary value, which can be stored and used again.
/// </summary>
/// <typeparam name="T">The parameter's type.</typeparam>
public readonly struct Arg<T> : IHasMatcher, IArg<T>
    where T : allows ref struct
{
    private readonly ArgumentMatcher? _matcher;

    /// <summary>Keeps <c>new()</c>, which is meant for the parameter's type, from making an empty matcher.</summary>
    [Obsolete("Name the type, as in new Order(): here new() would create the matcher instead.", error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Arg()
    {
    }

    internal Arg(ArgumentMatcher matcher) => _matcher = matcher;

    ArgumentMatcher IHasMatcher.Matcher => Matcher;

    Type IHasMatcher.MatchedType => typeof(T);

    internal bool IsGiven => _matcher is not null;

    /// <summary>The literal <c>default</c> means the parameter type's default.</summary>
    internal ArgumentMatcher Matcher => _matcher
        ?? (typeof(T).IsByRefLike && Spans.Codec<T>().ToArray is null
            ? SimpleMatcher.Unstated
            : Match.Value(default(T)));

    /// <summary>Matches an equal value.</summary>
    public static implicit operator Arg<T>(T value) => new(Match.Value(value));

    /// <summary>Gives a matcher the parameter's type.</summary>
    public static implicit operator Arg<T>(Arg matcher) => new(matcher.Matcher);

    /// <summary>Matches what both match.</summary>
    public static Arg<T> operator &(Arg<T> left, Arg<T> right) => left.And(right);

    /// <summary>Matches what either matches.</summary>
    public static Arg<T> operator |(Arg<T> left, Arg<T> right) => left.Or(right);

    /// <summary>Matches what the other does not.</summary>
    public static Arg<T> operator !(Arg<T> matcher) => new(new NotMatcher(matcher.Matcher));

    /// <summary>Matches what both match.</summary>
    public Arg<T> And(Arg<T> other) => new(new AndMatcher([Matcher, other.Matcher]));

    /// <summary>Matches what either matches.</summary>
    public Arg<T> Or(Arg<T> other) => new(new OrMatcher([Matcher, other.Matcher]));

    /// <summary>What it wants, as failure messages say it.</summary>
    public override string ToString() => Matcher.Describe();
}
