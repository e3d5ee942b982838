using System.Runtime.CompilerServices;
using TUnit.Core;
using TUnit.Core.Enums;
using TUnit.Core.Interfaces;

namespace Understudy;

/// <summary>
/// Opens a <see cref="TestScope"/> around every test, from its Before hooks to its After hooks, and reports its
/// failures as that test's own.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Method)]
public sealed class UseTestScopeAttribute : Attribute, ITestStartEventReceiver, ITestEndEventReceiver
{
    private static readonly ConditionalWeakTable<TestContext, TestScope> Scopes = [];
    private static readonly ConditionalWeakTable<ClassHookContext, SuiteRun> Runs = [];

    EventReceiverStage ITestStartEventReceiver.Stage => EventReceiverStage.Early;

    EventReceiverStage ITestEndEventReceiver.Stage => EventReceiverStage.Late;

    internal static SuiteRun RunOf(TestContext context) => Runs.GetValue(context.ClassContext, _ => new());

    internal static Task EndRunAsync(ClassHookContext context) => Runs.Take(context)?.EndAsync() ?? Task.CompletedTask;

    // The attribute may apply several times over. The first one to be called does the work.
    ValueTask ITestStartEventReceiver.OnTestStart(TestContext context)
    {
        if (Scopes.TryGetValue(context, out _))
        {
            return default;
        }

        var scope = TestScope.BeginRoot();
        Scopes.Add(context, scope);
        context.AddAsyncLocalValues();

        return context.Metadata.TestDetails.ClassInstance is Suite suite
            ? new(suite.StartAsync(RunOf(context), scope))
            : default;
    }

    // TUnit shows what is thrown here beside the test's own exception.
    async ValueTask ITestEndEventReceiver.OnTestEnd(TestContext context)
    {
        if (Scopes.Take(context) is not { } scope)
        {
            return;
        }

        var failures = await scope.EndAsync();
        var result = context.Execution.Result;
        var told = string.Join('\n', ExceptionChain.Of(result?.Exception).Select(exception => exception.Message));
        var skipped = result?.State == TestState.Skipped;
        var news = scope.WithHint(FailureReport.ForRunner(failures, told, skipped), result?.Exception is not null);

        // Two exceptions get a wrapper, whose stack trace is TUnit's own.
        if (result?.Exception is UnderstudyException own)
        {
            FailureReport.Attach(own, news);
        }
        else if (news.Count > 0)
        {
            throw FailureReport.Combine(news);
        }
    }
}
