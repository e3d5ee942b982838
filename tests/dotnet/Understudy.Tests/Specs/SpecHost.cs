namespace Understudy.Tests.Specs;

/// <summary>What a runner's adapter does, in this process.</summary>
internal static class SpecHost
{
    /// <summary>Each test's failure by its path: empty if it passed, and the reason if it was skipped.</summary>
    public static async Task<Dictionary<string, string>> RunAsync<TSpec>(bool isCi = false, string only = "")
        where TSpec : SpecBase, new()
    {
        var (plan, run) = (new SpecPlan(typeof(TSpec), isCi), new SpecRun());
        Dictionary<string, string> results = [];

        foreach (var test in plan.Tests.Where(test => test.Path.Contains(only, StringComparison.Ordinal)))
        {
            results[test.Path] = test.SkipReason
                ?? (await IsolatedRun.OfAsync(() => run.RunAsync(new TSpec(), plan, test.Path))).Message;
        }

        await run.EndAsync();
        return results;
    }
}

/// <summary>Has a log that outlives its instances.</summary>
internal abstract class LoggingSpec<TSelf> : SpecBase
{
    public static List<string> Log { get; } = [];

    protected static async Task LaterAsync(string step)
    {
        await Task.Delay(1);
        Log.Add(step);
    }
}
