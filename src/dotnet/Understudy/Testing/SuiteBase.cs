using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// The hooks and subtests that every runner's <c>Suite</c> class has. Derive from that one. Each hook comes in a
/// synchronous and an asynchronous form; in set-up the synchronous one runs first, and in tear-down last.
/// </summary>
public abstract class SuiteBase
{
    private protected SuiteBase()
    {
    }

    /// <summary>The running test's name, as the runner gives it.</summary>
    protected string TestName => RunnerTestName;

    private protected abstract string RunnerTestName { get; }

    /// <summary>Runs once, before the class's first test. Every test sees the fields that it assigns.</summary>
    protected virtual void SetUpSuite()
    {
    }

    /// <inheritdoc cref="SetUpSuite"/>
    protected virtual Task SetUpSuiteAsync() => Task.CompletedTask;

    /// <summary>Runs once, after the class's last test.</summary>
    protected virtual void TearDownSuite()
    {
    }

    /// <inheritdoc cref="TearDownSuite"/>
    protected virtual Task TearDownSuiteAsync() => Task.CompletedTask;

    /// <summary>Runs before each test, in its scope.</summary>
    protected virtual void SetUpTest()
    {
    }

    /// <inheritdoc cref="SetUpTest"/>
    protected virtual Task SetUpTestAsync() => Task.CompletedTask;

    /// <summary>Runs after each test, also a failed one, before its scope is verified.</summary>
    protected virtual void TearDownTest()
    {
    }

    /// <inheritdoc cref="TearDownTest"/>
    protected virtual Task TearDownTestAsync() => Task.CompletedTask;

    /// <summary>Runs before each subtest, in its scope.</summary>
    protected virtual void SetUpSubtest(string name)
    {
    }

    /// <inheritdoc cref="SetUpSubtest"/>
    protected virtual Task SetUpSubtestAsync(string name) => Task.CompletedTask;

    /// <summary>Runs after each subtest, also a failed one, before its scope is verified.</summary>
    protected virtual void TearDownSubtest(string name)
    {
    }

    /// <inheritdoc cref="TearDownSubtest"/>
    protected virtual Task TearDownSubtestAsync(string name) => Task.CompletedTask;

    /// <summary>
    /// Runs a named part of a test in its own scope. If it fails, the test goes on, and fails at its end.
    /// </summary>
    /// <returns>Whether the subtest passed.</returns>
    protected bool Subtest(string name, Action body) => Subtest(name, Blocking.AsAsync(body));

    /// <inheritdoc cref="Subtest(string, Action)"/>
    protected bool Subtest(string name, Func<ValueTask> body) => Subtest(name, Blocking.AsTask(body));

    /// <inheritdoc cref="Subtest(string, Action)"/>
    [OverloadResolutionPriority(1)]
    protected bool Subtest(string name, Func<Task> body) => Blocking.Wait(() => SubtestAsync(name, body));

    /// <inheritdoc cref="Subtest(string, Action)"/>
    protected async Task<bool> SubtestAsync(string name, Func<Task> body)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(body);

        var test = TestScope.Demand("A subtest");
        var running = TestScope.CaptureAsync(() => RunSubtestAsync(name, body), "The subtest");
        PendingAssertion.Watch(running, nameof(SubtestAsync), name);

        if (await running is not { Count: > 0 } failures)
        {
            return true;
        }

        var failure = FailureReport.Under($"Subtest {ValuePrinter.Print(name)}", failures);
        return test.Record(failure) ? false : throw failure;
    }

    /// <summary>Sets up the suite in the current scope, whose end then tears it down.</summary>
    internal Task StartSuiteAsync() => SetUpAsync(SetUpSuite, SetUpSuiteAsync, TearDownSuite, TearDownSuiteAsync);

    /// <summary>Sets up the suite if this is its first test, and then the test.</summary>
    private protected async Task StartTestAsync(SuiteRun suite, TestScope scope)
    {
        scope.SuiteScope = await suite.JoinAsync(this);
        scope.MakeCurrent();
        await SetUpAsync(SetUpTest, SetUpTestAsync, TearDownTest, TearDownTestAsync);
    }

    private async Task RunSubtestAsync(string name, Func<Task> body)
    {
        await SetUpAsync(
            () => SetUpSubtest(name),
            () => SetUpSubtestAsync(name),
            () => TearDownSubtest(name),
            () => TearDownSubtestAsync(name));
        await body();
    }

    /// <summary>
    /// The tear-down is due even if the set-up gets only half-way, and before that set-up's cleanups.
    /// </summary>
    private static async Task SetUpAsync(Action setUp, Func<Task> setUpAsync, Action tearDown, Func<Task> tearDownAsync)
    {
        var scope = TestScope.Demand("A suite");
        try
        {
            setUp();
            await setUpAsync();
        }
        finally
        {
            scope.Cleanup(tearDown);
            scope.Cleanup(tearDownAsync);
        }
    }
}
