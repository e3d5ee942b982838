namespace Understudy;

/// <summary>One run of a spec class: it runs each test, and keeps what the tests of a group share.</summary>
internal sealed class SpecRun
{
    private readonly List<SharedGroup> _open = [];

    /// <summary>Says by its path whether the runner's filter lets a test run, where that can be known.</summary>
    public Predicate<string> IsSelected { get; set; } = _ => true;

    /// <summary>
    /// Runs a test in the current scope, which the caller ends. The test's own exception leaves as it is, since the
    /// runner knows its assertions and its ways to skip. All that fails later goes to the scope.
    /// </summary>
    public async Task RunAsync(SpecBase spec, SpecPlan plan, string path)
    {
        var test = plan.Find(path) ?? throw SpecWalk.Changed($"it has no \"{path}\"", SpecSite.Unknown);
        if (test.Fault is { } fault)
        {
            throw new UnderstudyException(fault.Message, fault.InnerException) { Origin = fault.Origin };
        }

        var scope = TestScope.Demand("A spec");
        var joined = new Stack<SharedGroup>();

        // As the oldest cleanup it runs last, so the others may still use what the groups share.
        scope.Cleanup(() => LeaveAsync(joined, test, scope));

        // The definition may set environment variables that an open group has set too.
        scope.SuiteScope = InnermostOpen(test)?.Scope;

        var nodes = SpecWalk.Follow(spec, test.Route);
        var groups = nodes[..^1];

        for (var depth = 0; depth < groups.Count; depth++)
        {
            if (groups[depth].Hooks.Exists(hook => hook.Kind is SpecHookKind.BeforeAll or SpecHookKind.AfterAll))
            {
                joined.TryPeek(out var outer);
                joined.Push(Share(plan, test.Route.Steps[..depth], PathOf(spec, groups[..(depth + 1)]), outer));
                scope.SuiteScope = await joined.Peek().JoinAsync(groups[depth]);
            }
        }

        await RunBetweenHooksAsync(groups, nodes[^1], scope);
    }

    /// <summary>Ends the groups that still wait for a test that the runner's filter left out.</summary>
    public async Task EndAsync()
    {
        List<UnderstudyException> failures = [];
        foreach (var group in Take(_ => true))
        {
            failures.AddRange(await group.EndAsync());
        }

        if (failures.Count > 0)
        {
            throw FailureReport.Combine(failures);
        }
    }

    private static async Task RunBetweenHooksAsync(List<SpecNode> groups, SpecNode test, TestScope scope)
    {
        var begun = new Stack<SpecNode>();
        try
        {
            foreach (var group in groups)
            {
                begun.Push(group);
                foreach (var hook in group.HooksOf(SpecHookKind.BeforeEach))
                {
                    await hook.RunAsync();
                }
            }

            foreach (var hook in groups.SelectMany(group => group.HooksOf(SpecHookKind.JustBeforeEach)))
            {
                await hook.RunAsync();
            }

            await test.Body();
        }
        catch (SpecResultException failure)
        {
            throw test.Site.Failure(failure.Message);
        }
        finally
        {
            foreach (var hook in begun.SelectMany(group => group.HooksOf(SpecHookKind.AfterEach)))
            {
                try
                {
                    await hook.RunAsync();
                }
                catch (Exception exception)
                {
                    scope.Record(FailureReport.AsFailure(exception, nameof(SpecHookKind.AfterEach)));
                }
            }
        }
    }

    private static string PathOf(SpecBase spec, List<SpecNode> groups) =>
        groups.Count == 1 ? spec.Subject.GetType().Name : string.Join(' ', groups.Skip(1).Select(group => group.Name));

    private SharedGroup Share(SpecPlan plan, int[] steps, string path, SharedGroup? outer)
    {
        lock (_open)
        {
            if (_open.Find(group => group.Steps.AsSpan().SequenceEqual(steps)) is not { } shared)
            {
                var due = plan.Tests
                    .Where(test => test is { Fault: null, SkipReason: null } && test.Route.Passes(steps))
                    .Select(test => test.Path)
                    .Where(IsSelected.Invoke);
                _open.Add(shared = new(steps, path, outer, [.. due]));
            }

            return shared;
        }
    }

    private SharedGroup? InnermostOpen(SpecTest test)
    {
        lock (_open)
        {
            return _open.FindLast(group => test.Route.Passes(group.Steps));
        }
    }

    /// <summary>The last test of a group ends it, and fails with it.</summary>
    private async Task LeaveAsync(Stack<SharedGroup> joined, SpecTest test, TestScope scope)
    {
        foreach (var group in joined)
        {
            foreach (var finished in Take(open => open == group && group.Finish(test.Path)))
            {
                foreach (var failure in await finished.EndAsync())
                {
                    scope.Record(failure);
                }
            }
        }
    }

    /// <summary>Inner groups come first.</summary>
    private List<SharedGroup> Take(Predicate<SharedGroup> isOver)
    {
        lock (_open)
        {
            var taken = _open.FindAll(isOver);
            _open.RemoveAll(taken.Contains);
            taken.Reverse();
            return taken;
        }
    }
}
