namespace Understudy.Mocking;

/// <summary>A test's predicate threw, so nobody knows whether the argument is one that it wants.</summary>
internal sealed class PredicateException(Exception thrown)
    : UndecidedException($"the matcher threw {TypeNames.Of(thrown.GetType())}:\n{Wording.Indent(thrown.Message)}")
{
    public Exception Thrown => thrown;

    /// <summary>Runs a predicate. A failed assertion is a verdict, and so is whatever it throws for null.</summary>
    public static bool Guard<T>(Func<T, bool> predicate, object? value)
        where T : allows ref struct
    {
        try
        {
            return predicate(Values.Unbox<T>(value));
        }
        catch (Exception exception) when (
            value is not null && exception is not UnderstudyException && !FailedAssertions.AreIn(exception))
        {
            throw new PredicateException(exception);
        }
    }
}
