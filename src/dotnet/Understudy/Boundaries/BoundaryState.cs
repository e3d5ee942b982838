using System.Collections.Concurrent;
using Understudy.Mocking;

namespace Understudy.Boundaries;

/// <summary>
/// The state of one HTTP or SQL double: its setups, its calls, and the scope that hears of its failures.
/// </summary>
internal sealed class BoundaryState<TCall>
    where TCall : notnull
{
    private readonly ConcurrentQueue<TCall> _log = new();

    public ExpectationSet<TCall> Setups { get; } = new();

    /// <summary>The caller's scope or, on a thread that none flows to, the last one that set the double up.</summary>
    public TestScope? Scope => Setups.Scope;

    public IReadOnlyList<TCall> Calls => _log.ToArray();

    public void Log(TCall call) => _log.Enqueue(call);

    public TSetup Add<TSetup>(TSetup setup, CallPartsPattern<TCall> pattern, SetupPurpose purpose, SourceLine site)
        where TSetup : Expectation
    {
        pattern.Setup = setup;
        Setups.Add(setup, pattern, purpose, site);
        return setup;
    }

    /// <inheritdoc cref="ScopeTie.Fail"/>
    public UnderstudyException Fail(UnderstudyException failure) => Setups.Fail(failure);

    /// <summary>Finds the setup that takes a call, and its step. The caller must then play it.</summary>
    public Playback<TCall>? Claim(TCall call, out Refusal refusal)
    {
        if (Setups.Claim(call, out var position, out refusal) is not { } setup)
        {
            return null;
        }

        var pattern = (CallPartsPattern<TCall>)setup.Pattern;
        var step = pattern.FirstStep.At(ref position);
        pattern.Capture(call);

        return new(setup, step, position, call);
    }

    /// <summary>Makes and records the failure for a call that no setup took.</summary>
    public UnderstudyException Reject(TCall call, Refusal refusal) =>
        Setups.Reject(call, call.ToString()!, refusal, "Set it up with When or Expect.");

    public void Reset()
    {
        Setups.Clear();
        _log.Clear();
    }
}
