using System.Diagnostics.CodeAnalysis;
using Understudy.CompilerServices;
using Understudy.Mocking;

namespace Understudy;

/// <summary>A matcher of your own. An instance can be passed wherever an <see cref="Arg{T}"/> can.</summary>
/// <typeparam name="T">The parameter's type.</typeparam>
public abstract class Matcher<T> : IHasMatcher, IArg<T>
    where T : allows ref struct
{
    ArgumentMatcher IHasMatcher.Matcher => new Adapter(this);

    Type IHasMatcher.MatchedType => typeof(T);

    /// <summary>Makes it an argument of a setup.</summary>
    public static implicit operator Arg<T>(Matcher<T> matcher)
    {
        ArgumentNullException.ThrowIfNull(matcher);

        return new(new Adapter(matcher));
    }

    /// <summary>
    /// Whether the argument is wanted. It may be called more than once for a call, and from any thread.
    /// </summary>
    public abstract bool Matches(T value);

    /// <summary>What is wanted, as it reads after "expected". By default, the name of the class.</summary>
    public virtual string Describe() => TypeNames.Of(GetType());

    /// <summary>What an argument that does not match is, as it reads after "got". Null prints the argument.</summary>
    [SuppressMessage("Style", "IDE0060", Justification = "It is for overrides.")]
    public virtual string? DescribeMismatch(T value) => null;

    private sealed class Adapter(Matcher<T> matcher) : ArgumentMatcher
    {
        private readonly Func<T, bool> _matches = matcher.Matches;

        internal override bool Matches(object? value) =>
            Values.Fits<T>(value) && PredicateException.Guard(_matches, value);

        internal override string Describe() => matcher.Describe();

        private protected override Mismatch Compare(object? value, string name) =>
            Values.Fits<T>(value) && matcher.DescribeMismatch(Values.Unbox<T>(value)) is { } got
                ? new(1, $"{name}: expected {Describe()}, got {got}")
                : base.Compare(value, name);
    }
}
