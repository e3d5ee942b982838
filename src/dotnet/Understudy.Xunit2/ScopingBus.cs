using System.Collections.Concurrent;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Understudy;

/// <summary>
/// xunit announces a test from the flow that then constructs its class, so a scope that is opened here covers the
/// constructor. The scope's failures are added to the result as that passes by.
/// </summary>
internal sealed class ScopingBus(IMessageBus inner) : IMessageBus
{
    private readonly ConcurrentDictionary<ITest, RunningTest> _running = [];
    private readonly RunSummary _corrections = new();

    public bool QueueMessage(IMessageSinkMessage message)
    {
        if (message is ITestStarting starting)
        {
            _running[starting.Test] = RunningTest.Watch();
        }
        else if (message is ITestResultMessage result && _running.TryRemove(result.Test, out var test))
        {
            message = WithFailures(result, test);
        }

        return inner.QueueMessage(message);
    }

    /// <summary>Counts the results that were turned into failures.</summary>
    public void Correct(RunSummary summary) => summary.Aggregate(_corrections);

    public void Dispose()
    {
        // The inner bus belongs to the runner.
    }

    private ITestResultMessage WithFailures(ITestResultMessage result, RunningTest test)
    {
        var failed = result as ITestFailed;
        var told = failed is null ? null : string.Join('\n', failed.Messages);

        if (test.News(told, skipped: result is ITestSkipped) is not { Count: > 0 } news)
        {
            return result;
        }

        if (failed is not null)
        {
            return new TestFailed(
                result.Test,
                result.ExecutionTime,
                result.Output,
                failed.ExceptionTypes,
                [$"{failed.Messages[0]}\n\n{FailureReport.AlsoFailed(news)}", .. failed.Messages.Skip(1)],
                failed.StackTraces,
                failed.ExceptionParentIndices);
        }

        _corrections.Aggregate(new() { Failed = 1, Skipped = result is ITestSkipped ? -1 : 0 });
        return new TestFailed(result.Test, result.ExecutionTime, result.Output, FailureReport.Combine(news));
    }
}
