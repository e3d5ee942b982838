namespace Understudy;

internal sealed record TableCase(string Name, Func<CancellationToken, Task> Body);

/// <summary>Runs the cases of a table, and words the result.</summary>
internal sealed record TableRunner(int AtOnce = 1, TimeSpan? Timeout = null, bool StopsOnFailure = false)
{
    /// <summary>The failure of the whole table, or null.</summary>
    public async Task<UnderstudyException?> RunAsync(List<TableCase> cases)
    {
        if (cases.Count == 0)
        {
            return new("The table has no cases to run. If it has a filter, that matches none.");
        }

        var outcomes = new List<UnderstudyException>?[cases.Count];
        var (next, stopped) = (-1, false);

        async Task WorkAsync()
        {
            while (!Volatile.Read(ref stopped) && Interlocked.Increment(ref next) is var index && index < cases.Count)
            {
                var failures = outcomes[index] = await TestScope.CaptureAsync(() => RunAsync(cases[index]), "The case");
                if (failures.Count > 0 && StopsOnFailure)
                {
                    Volatile.Write(ref stopped, true);
                }
            }
        }

        await Task.WhenAll(Enumerable.Range(0, Math.Min(AtOnce, cases.Count)).Select(_ => WorkAsync()));
        return Report(cases, outcomes);
    }

    private async Task RunAsync(TableCase row)
    {
        if (AtOnce == 1 && Timeout is null)
        {
            await row.Body(CancellationToken.None);
            return;
        }

        // A case may block, so it gets a thread of its own and the clock does not count waiting for the pool.
        using var cancellation = new CancellationTokenSource();
        var token = cancellation.Token;
        var running = Task.Factory
            .StartNew(
                () => row.Body(token),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default)
            .Unwrap();

        await running.WaitAsync(Timeout ?? System.Threading.Timeout.InfiniteTimeSpan)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        if (!running.IsCompleted)
        {
            await cancellation.CancelAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw new UnderstudyException($"Timed out after {ValuePrinter.Duration(Timeout!.Value)}.");
        }

        await running;
    }

    private static UnderstudyException? Report(List<TableCase> cases, List<UnderstudyException>?[] outcomes)
    {
        var failed = cases.Zip(outcomes)
            .Where(pair => pair.Second is { Count: > 0 })
            .Select(
                pair => FailureReport.Under($"Case {StringPrinter.Quote(pair.First.Name, int.MaxValue)}", pair.Second!))
            .ToList();

        if (failed.Count == 0)
        {
            return null;
        }

        var notRun = outcomes.Count(outcome => outcome is null);
        var headline = $"{failed.Count} of {Wording.Count(cases.Count, "case")} failed"
            + (notRun == 0 ? "." : $", and {notRun} did not run.");

        return new(
            string.Join("\n\n", [headline, .. failed.Select(failure => failure.Message)]),
            failed.Select(failure => failure.InnerException).OfType<Exception>().FirstOrDefault());
    }
}
