namespace Understudy.Mocking;

/// <summary>
/// The last calls in a scope that a loose mock answered by default although the member had a setup. They are the usual
/// cause of a null that fails a test elsewhere. Nothing is compared or printed unless the test fails.
/// </summary>
internal sealed class DefaultedCalls
{
    private const int MostKept = 5;

    private readonly Queue<(MockCore Core, MockCall Call, List<Expectation> Setups)> _calls = [];
    private int _count;

    public void Add(MockCore core, MockCall call, List<Expectation> setups)
    {
        lock (_calls)
        {
            _calls.Enqueue((core, call, setups));
            if (++_count > MostKept)
            {
                _calls.Dequeue();
            }
        }
    }

    public string Describe()
    {
        List<(MockCore Core, MockCall Call, List<Expectation> Setups)> calls;
        lock (_calls)
        {
            calls = [.. _calls];
        }

        var entries = calls.Select(static entry => entry.Core.Describe(entry.Call) + "\n"
            + Wording.Indent(ExpectationSet<MockCall>.Closest(entry.Call, entry.Setups) ?? ""));

        return $"{Wording.Count(_count, "call")} matched no setup of the member, and got a default result"
            + (_count > MostKept ? $". The last {MostKept}:\n" : ":\n")
            + Wording.Indent(string.Join('\n', entries.Distinct()));
    }
}
