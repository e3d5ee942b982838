namespace Understudy.Mocking;

/// <summary>
/// How a mock matches calls and answers those that nothing was set up for. These are Understudy's own ways, and
/// <see cref="PortedPolicy"/> are another library's.
/// </summary>
internal class MockPolicy
{
    public static readonly MockPolicy Default = new();

    private static readonly MockPolicy WithEquals = new ByEqualsPolicy();

    /// <summary>Whether an upper limit on calls also counts the overloads that its matchers leave open.</summary>
    public virtual bool CountsOtherOverloads => true;

    /// <summary>Whether a member that returns a task answers as one without async would.</summary>
    public virtual bool AnswersDirectly => false;

    /// <summary>Whether assigning to a property outranks its earlier stubs.</summary>
    public virtual bool AssignmentsOutrankStubs => false;

    /// <summary>Whether indexers remember too, where properties do.</summary>
    public virtual bool RemembersIndexers => true;

    /// <summary>Whether a type argument that the compiler inferred also covers the types that the argument fits.</summary>
    public virtual bool WidensInferredTypes => true;

    /// <summary>Whether an iterator is read once for all who want it, and not handed on as it is.</summary>
    public virtual bool ReplaysIterators => true;

    /// <summary>Whether subscribing to an event is a call that <c>ReceivedNoOtherCalls</c> wants checked.</summary>
    public virtual bool CountsSubscriptions => false;

    /// <summary>Whether a ValueTask holds the default result of its type, as a Task does, and not just null.</summary>
    public virtual bool FillsValueTasks => true;

    /// <summary>Whether <c>Reset</c> also drops the event handlers, and stops properties from remembering.</summary>
    public virtual bool ResetsEverything => false;

    /// <summary>The same, but matching plain values by <c>Equals</c>.</summary>
    public virtual MockPolicy ByEquals() => WithEquals;

    /// <summary>The matchers to use in place of those that a test gave for a member of the mocked type.</summary>
    public virtual ArgumentMatcher[] Adapt(ArgumentMatcher[] matchers, Type mocked, MockMember member) => matchers;

    /// <inheritdoc cref="ArgumentMatcher.MatchesSafely"/>
    public virtual bool Matches(ArgumentMatcher matcher, object? value, bool ifUndecided) =>
        matcher.MatchesSafely(value, ifUndecided);

    /// <summary>Whether a setup or a check for one type argument also takes a call with another.</summary>
    public virtual bool Covers(Type mocked, MockMember wanted, int index, Type actual) => false;

    /// <summary>Whether calls to the member are such as no test should have to set up.</summary>
    public virtual bool IsPlumbing(MockMember member) => member.IsSubscription || member.IsDisposePattern;

    /// <summary>Whether the mode lets a call through that no setup matches.</summary>
    public virtual bool Allows(MockMember member, MockMode mode) =>
        mode == MockMode.CallBase ? member.HasBase : mode != MockMode.Strict;

    /// <summary>The result of a call that was given none. Null stands for the type's default.</summary>
    /// <param name="core">The mock.</param>
    /// <param name="call">The call.</param>
    /// <param name="type">The result's type; for a task, what awaiting it gives.</param>
    public virtual object? DefaultResult(MockCore core, MockCall call, Type type) =>
        call.Member.Empty is { } empty ? empty()
        : core.Mode == MockMode.Auto && type.IsInterface ? core.Children.Demand(call, type)
        : null;

    private sealed class ByEqualsPolicy : MockPolicy
    {
        public override ArgumentMatcher[] Adapt(ArgumentMatcher[] matchers, Type mocked, MockMember member) =>
            Array.ConvertAll(matchers, static each => each.ByEquals());
    }
}
