using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Understudy;

/// <summary>Runs any kind of test case in scopes. It exists only while tests run, so it is never serialized.</summary>
internal sealed class ScopedTestCase(IXunitTestCase inner, ClassRun run) : LongLivedMarshalByRefObject, IXunitTestCase
{
    public IXunitTestCase Inner => inner;

    public string DisplayName => inner.DisplayName;

    public Exception InitializationException => inner.InitializationException;

    public IMethodInfo Method => inner.Method;

    public string SkipReason => inner.SkipReason;

    public ISourceInformation SourceInformation
    {
        get => inner.SourceInformation;
        set => inner.SourceInformation = value;
    }

    public ITestMethod TestMethod => inner.TestMethod;

    public object[] TestMethodArguments => inner.TestMethodArguments;

    public int Timeout => inner.Timeout;

    public Dictionary<string, List<string>> Traits => inner.Traits;

    public string UniqueID => inner.UniqueID;

    /// <summary>Wraps the test cases of one class, unless that has been done.</summary>
    public static List<IXunitTestCase> Wrap(IEnumerable<IXunitTestCase> ofOneClass)
    {
        List<IXunitTestCase> cases = [.. ofOneClass];
        var run = new ClassRun(cases);

        return cases.ConvertAll<IXunitTestCase>(test => test as ScopedTestCase ?? new(test, run));
    }

    public async Task<RunSummary> RunAsync(
        IMessageSink diagnosticMessageSink,
        IMessageBus messageBus,
        object[] constructorArguments,
        ExceptionAggregator aggregator,
        CancellationTokenSource cancellationTokenSource)
    {
        using var bus = new ScopingBus(messageBus);
        run.MakeCurrent(TestMethod.Method.Name);

        var summary = await inner.RunAsync(
            diagnosticMessageSink, bus, constructorArguments, aggregator, cancellationTokenSource);

        bus.Correct(summary);
        await run.FinishOneAsync(messageBus, cancellationTokenSource.IsCancellationRequested);
        return summary;
    }

    public void Serialize(IXunitSerializationInfo info) => throw new NotSupportedException();

    public void Deserialize(IXunitSerializationInfo info) => throw new NotSupportedException();
}
