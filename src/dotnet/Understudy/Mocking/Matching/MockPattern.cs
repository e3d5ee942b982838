using System.Collections;

namespace Understudy.Mocking;

/// <summary>The calls of one member whose arguments all match.</summary>
internal abstract class MockPattern(MockCore core, MockMember member, ArgumentMatcher[] matchers)
    : CallPattern<MockCall>
{
    private const int PerArgument = 1_000;
    private const int AnotherOverload = 1_000_000;

    private readonly bool _captures = AnyCaptures(matchers);

    /// <summary>How many arguments come before <c>Arg.Rest()</c>, which matches all the others.</summary>
    private readonly int _stated = CountStated(matchers);

    public MockCore Core => core;

    public MockMember Member => member;

    public sealed override ScopeTie Owner => core.Setups;

    /// <summary>Whether it says that no such call may be made.</summary>
    protected abstract bool Forbids { get; }

    /// <summary>Whether it decides what the calls return.</summary>
    protected abstract bool Answers { get; }

    public ArgumentMatcher[] Matchers => matchers;

    public sealed override bool Matches(in MockCall call) => Covers(call) && ArgumentsMatch(call, Forbids);

    /// <summary>Whether the call is to another overload of the member, which the test could have meant as well.</summary>
    public bool MatchesOtherOverload(in MockCall call) =>
        IsOtherOverload(call) && ArgumentsMatch(call, Forbids);

    /// <summary>Whether the call is not known to be another than those that the test meant.</summary>
    public bool MayMatch(in MockCall call) =>
        (Covers(call) || IsOtherOverload(call)) && ArgumentsMatch(call, ifUndecided: true);

    /// <summary>Like <see cref="Matches"/>, but throws rather than guess about a ref struct that is gone.</summary>
    public bool MatchesLogged(in MockCall call)
    {
        if (Matches(call))
        {
            return true;
        }

        for (var i = 0; i < _stated && Covers(call); i++)
        {
            if (call.Arguments[i] is RefStructArgument)
            {
                _ = matchers[i].Matches(call.Arguments[i]);
            }
        }

        return false;
    }

    /// <summary>Whether the other is written for the same calls: with equal values, and matchers that read alike.</summary>
    public bool IsSameAs(MockPattern other) => member == other.Member
        && matchers.Zip(other.Matchers).All(static pair => pair.First.Describe() == pair.Second.Describe()
            && (pair.First.PlainValue is null || pair.First.MatchesSafely(pair.Second.PlainValue)));

    public void Capture(CallFrame arguments)
    {
        for (var i = 0; _captures && i < _stated; i++)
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

        List<Mismatch> mismatches = Covers(call)
            ? []
            : [new(1, $"type arguments: expected {CallText.TypeArguments(member)}, got "
                + $"{CallText.TypeArguments(called)}")];
        for (var i = 0; i < _stated; i++)
        {
            if (!matchers[i].MatchesSafely(Argument(call, i)))
            {
                mismatches.Add(matchers[i].Explain(Argument(call, i), member.NameOf(i)));
            }
        }

        return new(
            mismatches.Sum(static mismatch => PerArgument + Math.Min(mismatch.Distance, PerArgument - 1)),
            string.Join('\n', mismatches.Select(static mismatch => mismatch.Details)));
    }

    public sealed override string Describe() => CallText.Of(
        core.Name, member, i => matchers[Math.Min(i, _stated)].Describe(), shown: _stated + 1);

    public sealed override string? DescribeNearMiss()
    {
        var calls = core.Log.ToList().ConvertAll(static logged => logged.Call);

        return ClosestOf(calls, core.Describe)
            ?? (calls.Count == 0 ? null : "Calls received:\n" + Wording.Indent(CallText.List(calls, core.Describe)));
    }

    public sealed override string DescribeDoubt(in MockCall call)
    {
        for (var i = 0; i < matchers.Length && matchers[i] != SimpleMatcher.Rest; i++)
        {
            var argument = Argument(call, i);
            if (!matchers[i].MatchesSafely(argument) && matchers[i].MatchesSafely(argument, ifUndecided: true))
            {
                return Doubt(matchers[i].Explain(argument, member.NameOf(i)).Details);
            }
        }

        return "";
    }

    /// <summary>A line for when the calls matched only because other instances have the same contents.</summary>
    public string LookAlikeHint(List<MockCall> calls)
    {
        for (var i = 0; i < _stated; i++)
        {
            if (matchers[i] is EqualMatcher { Expected: not (null or string or ValueType or IEnumerable) and var wanted }
                && !Wildcards.HoldsMatcher(wanted.GetType())
                && calls.Exists(call => !wanted.Equals(OriginalArguments.Of(call.Arguments[i]))))
            {
                return $"\n{member.NameOf(i)} also matched another instance with the same contents. To tell them apart, "
                    + "use Arg.Same, or MatchByEquals() on the mock.";
            }
        }

        return "";
    }

    private bool IsOtherOverload(in MockCall call) =>
        member.Id != call.Member.Id && member.Name == call.Member.Name && CouldMean(call);

    private bool ArgumentsMatch(in MockCall call, bool ifUndecided)
    {
        for (var i = 0; i < _stated; i++)
        {
            if (matchers[i] != SimpleMatcher.Any && !core.Policy.Matches(matchers[i], Argument(call, i), ifUndecided))
            {
                return false;
            }
        }

        return true;
    }

    private bool CouldMean(in MockCall call) =>
        core.Policy.CountsOtherOverloads && OtherOverloads.CouldBeMeant(member, matchers, call);

    /// <summary>Whether the call is to this member, as far as the test has said which that is.</summary>
    private bool Covers(in MockCall call) =>
        member == call.Member
        || (member.Id == call.Member.Id
            ? CoversTypeArguments(call)
            : member.Name == call.Member.Name && CoversOverload(call));

    private bool CoversOverload(in MockCall call) => _stated < matchers.Length
        ? !Answers && call.Member.Kind == member.Kind && call.Arguments.Count >= _stated
            && (member.TypeArguments.All(Wildcards.IsMentionedBy)
                || member.TypeArguments.SequenceEqual(call.Member.TypeArguments))
        : Forbids && CouldMean(call);

    private bool CoversTypeArguments(in MockCall call)
    {
        for (var i = 0; i < member.TypeArguments.Count; i++)
        {
            var isCovered = Wildcards.Covers(member.TypeArguments[i], call.Member.TypeArguments[i])
                || core.Policy.Covers(core.Target, member, i, call.Member.TypeArguments[i]);
            foreach (var inference in member.Inferences)
            {
                isCovered |= core.Policy.WidensInferredTypes
                    && inference.TypeArgument == i
                    && !(inference.ShapesAnswer && Answers)
                    && inference.Covers(member, matchers[inference.Argument], call, Forbids);
            }

            if (!isCovered)
            {
                return false;
            }
        }

        return true;
    }

    private object? Argument(in MockCall call, int index) => call.Arguments[index] switch
    {
        KeptLogState state when member.TypeArguments.Contains(typeof(string)) => state.ToString(),
        IEnumerable sequence when matchers[index].ReadsElements && core.Policy.ReplaysIterators =>
            BufferedIterator.ForMatching(sequence),
        var argument => argument,
    };

    private static string Signature(MockMember overload) => string.Join(", ", overload.Parameters);

    private static int CountStated(ArgumentMatcher[] matchers)
    {
        var count = 0;
        while (count < matchers.Length && matchers[count] != SimpleMatcher.Rest)
        {
            count++;
        }

        return count;
    }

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
