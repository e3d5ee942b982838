using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>Why no setup took a call.</summary>
/// <param name="Setup">
/// One that matches, but is used up, forbids the call or is out of turn. Then the call fails on any double; if it is
/// null, nothing matched, and the double may answer by itself.
/// </param>
/// <param name="Due">The step that had to come first.</param>
internal readonly record struct Refusal(Expectation? Setup, Expectation? Due);

/// <summary>
/// The stubs and expectations of one double, and the rules that choose among them: expectations oldest first, then
/// stubs newest first. Calls take no lock, so matchers may call anything.
/// </summary>
/// <typeparam name="TCall">A mock's call, an HTTP request, a SQL statement.</typeparam>
internal sealed class ExpectationSet<TCall> : ScopeTie
{
    private Expectation? _oldestExpectation;
    private Expectation? _newestExpectation;
    private Expectation? _newestStub;

    /// <summary>The active setups, in the order in which they are tried.</summary>
    public IEnumerable<Expectation> Active =>
        Walk(_oldestExpectation).Concat(Walk(_newestStub)).Where(static setup => setup.IsActive);

    /// <summary>The active setups that pass a test, or null. It allocates nothing unless it finds one.</summary>
    public List<Expectation>? FindAll<TState>(TState state, Func<Expectation, TState, bool> test)
    {
        List<Expectation>? found = null;
        foreach (var first in (ReadOnlySpan<Expectation?>)[_oldestExpectation, _newestStub])
        {
            for (var setup = first; setup is not null; setup = setup.Next)
            {
                if (setup.IsActive && test(setup, state))
                {
                    (found ??= []).Add(setup);
                }
            }
        }

        return found;
    }

    /// <summary>Adds a setup. An expectation needs an open scope, which will verify it.</summary>
    public void Add(Expectation setup, CallPattern<TCall> pattern, SetupPurpose purpose, SourceLine site)
    {
        var scope = purpose == SetupPurpose.Stub ? TestScope.Current : TestScope.Demand("Expect");
        TieTo(scope);
        setup.Initialize(pattern, site, purpose == SetupPurpose.Stub ? null : scope);

        if (purpose == SetupPurpose.Stub)
        {
            do
            {
                setup.Next = _newestStub;
            }
            while (Interlocked.CompareExchange(ref _newestStub, setup, setup.Next) != setup.Next);
        }
        else if (Interlocked.Exchange(ref _newestExpectation, setup) is { } previous)
        {
            previous.Next = setup;
        }
        else
        {
            _oldestExpectation = setup;
        }
    }

    public override void HandOver(TestScope scope)
    {
        TieTo(scope);
        foreach (var setup in Active)
        {
            setup.VerifyCountIn(scope);
        }
    }

    /// <summary>Removes every setup. The test that does so is the one that uses the double next.</summary>
    public void Clear()
    {
        TieTo(TestScope.Current);
        foreach (var setup in Active)
        {
            setup.Remove();
        }

        (_oldestExpectation, _newestExpectation, _newestStub) = (null, null, null);
    }

    /// <summary>Finds the setup that takes a call, and counts the call. The caller must then settle it.</summary>
    /// <param name="call">The call.</param>
    /// <param name="position">How many calls that setup took before.</param>
    /// <param name="refusal">Why null was returned.</param>
    public Expectation? Claim(in TCall call, out int position, out Refusal refusal)
    {
        (position, refusal) = (0, default);

        for (var setup = _oldestExpectation; setup is not null; setup = setup.Next)
        {
            if (TryClaim(setup, call, ref position, ref refusal))
            {
                return setup;
            }
        }

        for (var setup = _newestStub; setup is not null && refusal.Setup is null; setup = setup.Next)
        {
            if (TryClaim(setup, call, ref position, ref refusal))
            {
                return setup;
            }
        }

        if (refusal.Setup is null)
        {
            refusal = new(LastMatching(_oldestExpectation, call) ?? SpentStub(call), null);
        }

        return null;
    }

    /// <summary>Makes the failure for a refused call, and has the scope remember it. The caller throws it.</summary>
    /// <param name="call">The call.</param>
    /// <param name="description">The call on one line.</param>
    /// <param name="refusal">What <see cref="Claim"/> said.</param>
    /// <param name="remedy">What to do if no setup comes close.</param>
    public UnderstudyException Reject(TCall call, string description, Refusal refusal, string remedy)
    {
        var setup = refusal.Setup;
        var (title, details) = (setup, refusal.Due) switch
        {
            (null, _) => ("Unexpected call", Closest(call, Active) ?? remedy),
            (_, { } due) => ("Call out of order", $"It matches {setup.Label}\nStill due before it: {due.Label}"),
            ({ Order.PassedBy: { } later }, _) when setup.CallCount < setup.Max =>
                ("Call out of order", $"It matches {setup.Label}\nThe order has moved on to {later.Label}"),
            _ => ("Unexpected call", $"It matches {setup.Label}\nExpected {setup.Range}, and this is one more."
                + PatternOf(setup).DescribeDoubt(call)),
        };

        return Fail(new($"{title}: {description}\n{Wording.Indent(details)}"));
    }

    private static bool TryClaim(Expectation setup, in TCall call, ref int position, ref Refusal refusal)
    {
        var max = setup.Max;
        if ((max > 0 && setup.CallCount >= max) || !setup.IsActive || !PatternOf(setup).Matches(call))
        {
            return false;
        }

        Expectation? due = null;
        if (setup.Order is null ? setup.TryCount(out position) : OrderLinks.TryCount(setup, out position, out due))
        {
            return true;
        }

        // A used-up setup steps aside for a stub. A forbidden or early call must not.
        if (refusal.Setup is null && (max == 0 || due is not null))
        {
            refusal = new(setup, due);
        }

        return false;
    }

    private static Expectation? LastMatching(Expectation? first, in TCall call)
    {
        Expectation? last = null;
        for (var setup = first; setup is not null; setup = setup.Next)
        {
            last = setup.IsActive && PatternOf(setup).Matches(call) ? setup : last;
        }

        return last;
    }

    /// <summary>A stub that is used up, or whose turn is over. No default may answer in its place.</summary>
    private Expectation? SpentStub(in TCall call)
    {
        for (var stub = _newestStub; stub is not null; stub = stub.Next)
        {
            if ((stub.CallCount >= stub.Max || stub.Order?.PassedBy is not null)
                && stub.IsActive && PatternOf(stub).Matches(call))
            {
                return stub;
            }
        }

        return null;
    }

    /// <summary>Describes the setup that came closest to a call, or returns null.</summary>
    public static string? Closest(TCall call, IEnumerable<Expectation> setups)
    {
        // Among equally close setups, one that still waits for its call is the likelier one.
        var (setup, mismatch) = setups.Select(setup => (Setup: setup, Mismatch: PatternOf(setup).Compare(call)))
            .Where(static entry => entry.Mismatch is not null)
            .OrderBy(static entry => entry.Mismatch!.Value.Distance)
            .ThenBy(static entry => entry.Setup.IsSatisfied)
            .FirstOrDefault();

        return mismatch is { Details: var details } ? $"Closest setup: {setup.Label}\n{Wording.Indent(details)}" : null;
    }

    // Add admits no other kind of pattern.
    private static CallPattern<TCall> PatternOf(Expectation setup) => Unsafe.As<CallPattern<TCall>>(setup.Pattern);

    private static IEnumerable<Expectation> Walk(Expectation? first)
    {
        for (var setup = first; setup is not null; setup = setup.Next)
        {
            yield return setup;
        }
    }
}
