namespace Understudy;

/// <summary>A group with once-only hooks, from its first test to its last.</summary>
/// <param name="steps">The way to it.</param>
/// <param name="path">Its name.</param>
/// <param name="outer">The nearest such group around it.</param>
/// <param name="due">The paths of the tests that have yet to finish.</param>
internal sealed class SharedGroup(int[] steps, string path, SharedGroup? outer, HashSet<string> due)
{
    private Lazy<Task<List<CapturedVariables>>>? _setUp;
    private Exception? _thrown;

    public int[] Steps => steps;

    public TestScope? Scope { get; private set; }

    /// <summary>Sets the group up if this is its first test, and else hands on what the set-up assigned.</summary>
    /// <param name="group">The group, as this test's own run of the definition declared it.</param>
    public async Task<TestScope> JoinAsync(SpecNode group)
    {
        Interlocked.CompareExchange(ref _setUp, new(() => SetUpAsync(group)), null);

        foreach (var (assigned, hook) in (await _setUp.Value).Zip(group.HooksOf(SpecHookKind.BeforeAll)))
        {
            assigned.CopyTo(hook.Written);
        }

        return Scope!;
    }

    /// <summary>Notes the end of a test, and says whether it was the last.</summary>
    public bool Finish(string test) => due.Remove(test) && due.Count == 0;

    /// <summary>The failures of its scope, but for what the set-up threw: each test has failed with that.</summary>
    public async Task<List<UnderstudyException>> EndAsync() =>
        Scope is not null && FailureReport.NotToldBy(_thrown, await Scope.EndAsync() ?? []) is [_, ..] failures
            ? [FailureReport.Under($"\"{path}\" failed outside its tests", failures)]
            : [];

    private async Task<List<CapturedVariables>> SetUpAsync(SpecNode group)
    {
        var scope = TestScope.BeginRoot();
        scope.SuiteScope = outer?.Scope;
        Scope = scope;

        List<CapturedVariables> assigned = [];
        try
        {
            foreach (var hook in group.HooksOf(SpecHookKind.BeforeAll))
            {
                var before = CapturedVariables.Of(hook.Written);
                await hook.RunAsync();
                assigned.Add(CapturedVariables.Of(hook.Written).ChangedSince(before));
            }

            return assigned;
        }
        catch (Exception exception)
        {
            _thrown = exception;
            throw;
        }
        finally
        {
            // They are due even if the set-up got only half-way, and before its cleanups.
            foreach (var hook in group.HooksOf(SpecHookKind.AfterAll).Reverse())
            {
                scope.Cleanup(() => TearDownAsync(hook, scope));
            }
        }
    }

    private static async Task TearDownAsync(SpecHook hook, TestScope scope)
    {
        try
        {
            await hook.RunAsync();
        }
        catch (Exception exception)
        {
            scope.Record(FailureReport.AsFailure(exception, nameof(SpecHookKind.AfterAll)));
        }
    }
}
