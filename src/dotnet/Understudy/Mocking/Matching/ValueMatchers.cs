namespace Understudy.Mocking;

/// <summary>Matches by the comparison engine.</summary>
internal sealed class EqualMatcher(object? expected) : ArgumentMatcher
{
    public object? Expected => expected;

    internal override object? PlainValue => expected;

    internal override bool ReadsElements => true;

    internal override bool Matches(object? value) =>
        ReferenceEquals(expected, value)
        || (expected is int or long or bool or Guid or CancellationToken or Enum && value?.GetType() == expected.GetType()
            && !EqualityOptions.HasProjectDefault
            ? expected.Equals(value)
            : Decide(Comparable(value)));

    // Equals knows nothing of the matchers inside a value, which could then never match.
    internal override ArgumentMatcher ByEquals() =>
        expected is not null && Wildcards.HoldsMatcher(expected.GetType()) ? this : new OwnEqualsMatcher(expected);

    internal override string Describe() => ValuePrinter.Print(expected);

    private protected override Mismatch Compare(object? value, string name)
    {
        var differences = Structural.Differences(expected, Comparable(value), root: name);
        return new(differences.Count, differences.ToString());
    }

    private bool Decide(object? value)
    {
        if (expected is string && value is string)
        {
            return Structural.AreEqual(expected, value);
        }

        DifferenceList? doubt = null;
        return Structural.AreEqual(expected, value, ref doubt) || UndecidedException.ThrowIfAny(doubt);
    }

    // A test that gives a logger's state as an object of the caller's own class means that object.
    private object? Comparable(object? value) =>
        value is KeptLogState && OriginalArguments.Of(value) is { } state && state.GetType() == expected?.GetType()
            ? state
            : value;
}

/// <summary>Matches by a test that needs no particular type.</summary>
internal sealed class SimpleMatcher(Func<object?, bool> test, Func<string> describe) : ArgumentMatcher
{
    public static readonly SimpleMatcher Any = new(static _ => true, static () => "any");

    /// <summary>For an argument that the test left out.</summary>
    public static readonly SimpleMatcher Unstated = new(static _ => true, static () => "any");

    public static readonly SimpleMatcher Rest = new(static _ => true, static () => "...");

    /// <summary>What <see cref="Rest"/> becomes where it is a whole params argument.</summary>
    public static readonly SimpleMatcher AllElements = new(static _ => true, static () => "...");

    internal override bool Matches(object? value) => test(value);

    internal override string Describe() => describe();
}

/// <summary>Matches whatever a <typeparamref name="T"/> can hold.</summary>
internal sealed class AnyMatcher<T> : ArgumentMatcher
    where T : allows ref struct
{
    public static readonly AnyMatcher<T> Instance = new();

    internal override bool Matches(object? value) => Values.Fits<T>(value);

    internal override string Describe() => $"any {TypeNames.Of(typeof(T))}";
}

/// <summary>Matches a <typeparamref name="T"/> that passes a test.</summary>
internal sealed class PredicateMatcher<T>(Func<T, bool> test, string description) : ArgumentMatcher
    where T : allows ref struct
{
    internal override bool Matches(object? value) => Values.Fits<T>(value) && PredicateException.Guard(test, value);

    internal override string Describe() => description;
}

/// <summary>Matches a <typeparamref name="T"/> for which an action does not throw.</summary>
internal sealed class AssertingMatcher<T>(Action<T> assertions, string description) : ArgumentMatcher
    where T : allows ref struct
{
    internal override bool Matches(object? value)
    {
        if (!Values.Fits<T>(value))
        {
            return false;
        }

        assertions(Values.Unbox<T>(value));
        return true;
    }

    internal override string Describe() => description;
}

/// <summary>Matches any <typeparamref name="T"/>, and hands it over.</summary>
internal sealed class CaptureMatcher<T>(Action<T> take) : ArgumentMatcher
{
    internal override bool Captures => true;

    internal override bool Matches(object? value) => Values.Fits<T>(value);

    internal override string Describe() => AnyMatcher<T>.Instance.Describe();

    internal override void Capture(object? value) => take(Values.Unbox<T>(value));
}

/// <summary>Matches by the comparison engine, with options.</summary>
internal sealed class SimilarMatcher(object? expected, EqualityOptions options) : ArgumentMatcher
{
    internal override bool ReadsElements => true;

    internal override bool Matches(object? value) =>
        GraphWalker.Compare(expected, value, options, differences: null, root: "") is var verdict
        && verdict == Verdict.Undecided
            ? throw new UndecidedException(Structural.Differences(expected, value, options).ToString())
            : verdict == Verdict.Equal;

    internal override string Describe() => ValuePrinter.Print(expected);

    private protected override Mismatch Compare(object? value, string name)
    {
        var differences = Structural.Differences(expected, value, options, root: name);
        return new(differences.Count, differences.ToString());
    }
}
