using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>Tests one boxed argument. It keeps no state between calls.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ArgumentMatcher
{
    private protected ArgumentMatcher()
    {
    }

    /// <summary>Whether <see cref="Capture"/> does anything.</summary>
    internal virtual bool Captures => false;

    /// <summary>Whether it would enumerate an argument that is a sequence, whatever the sequence's type.</summary>
    internal virtual bool ReadsElements => false;

    /// <summary>The value that it was made from, if it is no more than that.</summary>
    internal virtual object? PlainValue => null;

    /// <summary>Whether <see cref="LeavesOverloadOpen"/> holds for any argument.</summary>
    internal virtual bool MayLeaveOverloadOpen => this == SimpleMatcher.Any;

    /// <summary>It throws if a user's predicate or assertion does.</summary>
    internal abstract bool Matches(object? value);

    /// <summary>What it wants, as it reads after "expected".</summary>
    internal abstract string Describe();

    /// <summary>Called with the argument of a call that matched as a whole.</summary>
    internal virtual void Capture(object? value)
    {
    }

    /// <summary>The same, with its plain values compared by <c>Equals</c>.</summary>
    internal virtual ArgumentMatcher ByEquals() => this;

    /// <summary>Whether the test could also have meant an overload that took this argument as another type.</summary>
    internal virtual bool LeavesOverloadOpen(object? argument) => this == SimpleMatcher.Any;

    /// <summary>A predicate that throws does not match; <see cref="Explain"/> tells what it threw.</summary>
    /// <param name="value">The argument.</param>
    /// <param name="ifUndecided">The answer for an argument that cannot be compared.</param>
    internal bool MatchesSafely(object? value, bool ifUndecided = false)
    {
        try
        {
            return Matches(value);
        }
        catch (Exception exception)
        {
            return ifUndecided && exception is UndecidedException;
        }
    }

    /// <summary>How a value that does not match differs, with paths that start at <paramref name="name"/>.</summary>
    internal Mismatch Explain(object? value, string name)
    {
        try
        {
            _ = Matches(value);
            return Compare(value, name);
        }
        catch (UndecidedException undecided) when (undecided is not PredicateException)
        {
            return PlainValue is null ? new(1, $"{name}: {undecided.Message}") : Compare(value, name);
        }
        catch (Exception caught)
        {
            var exception = (caught as PredicateException)?.Thrown ?? caught;
            return new(1, $"{name}: expected {Describe()}, got {Values.Print(value)}, for which the matcher threw "
                + $"{TypeNames.Of(exception.GetType())}:\n{Wording.Indent(exception.Message)}");
        }
    }

    private protected virtual Mismatch Compare(object? value, string name) =>
        new(1, $"{name}: expected {Describe()}, got {Values.Print(value)}");
}

/// <summary>A matcher that arrives boxed, where a parameter's type is object, or inside a plain value.</summary>
internal interface IHasMatcher : IValuePattern
{
    ArgumentMatcher Matcher { get; }

    /// <summary>The type that it was written for, if any.</summary>
    Type? MatchedType => null;

    bool IValuePattern.Fits(object? value)
    {
        if (Matcher.Captures)
        {
            // A matcher that throws only fails to match, which a check for no calls would take for success.
            var refusal = new UnderstudyException(
                "Arg.Capture cannot be inside a plain value. Capture the whole argument, and read its member.");
            TestScope.Current?.Record(refusal);
        }

        return Matcher.Matches(value);
    }

    string IValuePattern.Describe() => Matcher.Describe();
}
