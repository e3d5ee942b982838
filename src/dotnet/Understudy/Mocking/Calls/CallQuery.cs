using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>A look at a mock's calls: one that lists them for Calls, or also checks their number for Received.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CallQuery
{
    private readonly MockCore _core;
    private readonly CallRange? _wanted;

    internal CallQuery(MockCore core, CallRange? wanted) => (_core, _wanted) = (core, wanted);

    /// <summary>The calls that match.</summary>
    /// <exception cref="UnderstudyException">Their number is not the one asked for.</exception>
    public IReadOnlyList<TCall> Run<TCall>(MockMember member, ArgumentMatcher[] matchers)
        where TCall : RecordedCall, new()
    {
        member = _core.Own(member);
        _core.Limits?.AdmitQuery(member, matchers);

        var found = new FoundCalls<TCall>(_core, member, _core.Prepare(member, matchers), forbids: _wanted?.Max == 0);
        Search(found);

        return found;
    }

    private void Collect(FoundCalls found, CallRange? range)
    {
        foreach (var call in _core.Log)
        {
            if (found.MatchesLogged(call.Call) || (range is null && found.MatchesOtherOverload(call.Call)))
            {
                found.Add(call);
            }
        }

        if (range is { } wanted && !wanted.Contains(found.Count))
        {
            throw Failure(wanted, found);
        }
    }

    private void Search(FoundCalls found)
    {
        // An upper limit alone also passes on calls that it overlooks, so it counts as a check for no calls does.
        if (_wanted is { Min: 0, Max: > 0 and < int.MaxValue } limit)
        {
            Collect(new(_core, found.Member, found.Matchers, forbids: true), limit);
        }

        Collect(found, _wanted);

        // An empty list is as good as a check for no calls, so it must be as sure.
        if (_wanted is null && found.Count == 0)
        {
            Collect(new(_core, found.Member, found.Matchers, forbids: true), new CallRange(0, 0));
        }

        for (var i = 0; i < found.Count; i++)
        {
            found.Capture(found.At(i).Arguments);
            if (_wanted is not null)
            {
                found.At(i).AccountFor();
            }
        }
    }

    private static UnderstudyException Failure(CallRange wanted, FoundCalls found)
    {
        List<MockCall> calls = [.. Enumerable.Range(0, found.Count).Select(i => found.At(i).Call)];
        var details = found.Count > wanted.Max
            ? "Matching calls:\n" + Wording.Indent(CallText.List(calls, found.Core.Describe))
                + (found.DescribeDoubt(calls[0]) is { Length: > 0 } doubt ? doubt : found.LookAlikeHint(calls))
            : found.DescribeNearMiss();

        return new($"Expected {wanted} to {found.Describe()}, got {found.Count}."
            + (details is null ? "" : "\n" + Wording.Indent(details)));
    }
}
