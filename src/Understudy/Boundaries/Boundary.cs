using System.Collections.Concurrent;
using Understudy.Mocking;

namespace Understudy.Boundaries;

/// <summary>
/// The state of one HTTP or SQL double: its setups, its calls, and the scope that hears of its failures.
/// </summary>
internal sealed class Boundary<TCall>
    where TCall : notnull
{
    private readonly ConcurrentQueue<TCall> _log = new();
    private volatile TestScope? _lastScope = TestScope.Current;

    public ExpectationSet<TCall> Setups { get; } = new();

    /// <summary>The caller's scope or, on a thread that none flows to, the last one that set the double up.</summary>
    public TestScope? Scope => TestScope.Current ?? _lastScope;

    public IReadOnlyList<TCall> Calls => _log.ToArray();

    public void Log(TCall call) => _log.Enqueue(call);

    public void AdoptCurrentScope() => _lastScope = Scope;

    public TSetup Add<TSetup>(TSetup setup, ProbePattern<TCall> pattern, SetupPurpose purpose, SourceLine site)
        where TSetup : Expectation
    {
        Setups.Add(setup, pattern, purpose, site);
        AdoptCurrentScope();

        return setup;
    }

    /// <summary>Has the scope remember a failure, unless one already does.</summary>
    public UnderstudyException Fail(UnderstudyException failure)
    {
        if (!failure.WasRecorded)
        {
            Scope?.Record(failure);
        }

        return failure;
    }

    /// <summary>Makes and records the failure for a call that no setup took.</summary>
    public UnderstudyException Reject(TCall call, Refusal refusal) =>
        Fail(Setups.Reject(call, call.ToString()!, refusal, "Set it up with When or Expect."));

    public void Reset()
    {
        Setups.Clear();
        _log.Clear();
    }
}
