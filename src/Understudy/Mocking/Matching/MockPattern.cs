namespace Understudy.Mocking;

/// <summary>The calls of one member whose arguments all match.</summary>
internal class MockPattern(MockCore core, MockMember member, ArgumentMatcher[] matchers) : CallPattern<MockCall>
{
    private const int PerArgument = 1_000;
    private const int AnotherOverload = 1_000_000;

    private readonly bool _captures = AnyCaptures(matchers);

    public MockCore Core => core;

    public MockMember Member => member;

    public sealed override ScopeTie Owner => core.Setups;

    public sealed override bool Matches(in MockCall call)
    {
        if (!member.Covers(call.Member))
        {
            return false;
        }

        for (var i = 0; i < matchers.Length; i++)
        {
            if (matchers[i] != SimpleMatcher.Any && !matchers[i].MatchesSafely(call.Arguments[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Like <see cref="Matches"/>, but throws rather than guess about a ref struct that is gone.</summary>
    public bool MatchesLogged(in MockCall call)
    {
        if (Matches(call))
        {
            return true;
        }

        for (var i = 0; i < matchers.Length && member.Covers(call.Member); i++)
        {
            if (call.Arguments[i] is Loan)
            {
                _ = matchers[i].Matches(call.Arguments[i]);
            }
        }

        return false;
    }

    public void Capture(CallFrame arguments)
    {
        for (var i = 0; _captures && i < matchers.Length; i++)
        {
            matchers[i].Capture(arguments[i]);
        }
    }

    public sealed override Mismatch? Compare(in MockCall call)
    {
        var called = call.Member;
        if (called.Id != member.Id)
        {
            return called.Name == member.Name && called.Kind == member.Kind
                ? new(AnotherOverload, $"another overload: expected ({Signature(member)}), got ({Signature(called)})")
                : null;
        }

        List<Mismatch> mismatches = member.Covers(called)
            ? []
            : [new(1, $"type arguments: expected {CallText.TypeArguments(member)}, got "
                + $"{CallText.TypeArguments(called)}")];
        for (var i = 0; i < matchers.Length; i++)
        {
            if (!matchers[i].MatchesSafely(call.Arguments[i]))
            {
                mismatches.Add(matchers[i].Explain(call.Arguments[i], member.NameOf(i)));
            }
        }

        return new(
            mismatches.Sum(static mismatch => PerArgument + Math.Min(mismatch.Distance, PerArgument - 1)),
            string.Join('\n', mismatches.Select(static mismatch => mismatch.Details)));
    }

    public sealed override string Describe() => CallText.Of(core.Name, member, i => matchers[i].Describe());

    public sealed override string? DescribeNearMiss()
    {
        var calls = core.Log.ToList().ConvertAll(static logged => logged.Call);

        return ClosestOf(calls, core.Describe)
            ?? (calls.Count == 0 ? null : "Calls received:\n" + Wording.Indent(CallText.List(calls, core.Describe)));
    }

    private static string Signature(MockMember overload) => string.Join(", ", overload.Parameters);

    private static bool AnyCaptures(ArgumentMatcher[] matchers)
    {
        foreach (var matcher in matchers)
        {
            if (matcher.Captures)
            {
                return true;
            }
        }

        return false;
    }
}
