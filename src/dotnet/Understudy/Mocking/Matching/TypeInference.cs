namespace Understudy.Mocking;

/// <summary>
/// An argument from which the compiler infers a type argument. A test that leaves the type to the compiler means the
/// argument, whichever type the caller's variable had.
/// </summary>
/// <param name="TypeArgument">The type argument's position.</param>
/// <param name="Argument">The argument's position.</param>
/// <param name="IsDirect">Whether the argument has that very type.</param>
/// <param name="ShapesAnswer">Whether an answer made for one type argument cannot fit another.</param>
internal readonly record struct TypeInference(int TypeArgument, int Argument, bool IsDirect, bool ShapesAnswer)
{
    /// <summary>Whether a setup whose type argument was inferred here applies to a call with another.</summary>
    public bool Covers(MockMember wanted, ArgumentMatcher matcher, in MockCall call, bool forbids)
    {
        // Nothing but a wildcard is inferred from Arg.Any(), so the test named the type.
        if (matcher is StatedMatcher || matcher == SimpleMatcher.Any || matcher == SimpleMatcher.Unstated
            || matcher == SimpleMatcher.Rest)
        {
            return false;
        }

        var (inferred, actual) = (wanted.TypeArguments[TypeArgument], call.Member.TypeArguments[TypeArgument]);
        var argument = call.Arguments[Argument];

        return inferred.IsAssignableFrom(actual)
            || (IsDirect && inferred.IsInstanceOfType(argument))
            || (forbids && CouldBeMeant(inferred, actual, matcher, argument));
    }

    /// <summary>
    /// No callback could be given these arguments, but a check for no calls must see them: a logger's state where the
    /// test wrote a text, and the test's own elements in a collection of their base type.
    /// </summary>
    private static bool CouldBeMeant(Type inferred, Type actual, ArgumentMatcher matcher, object? argument) =>
        argument is KeptLogState
            ? inferred == typeof(string)
            : matcher.PlainValue is not null && actual.IsAssignableFrom(inferred);
}
