using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>The setup of a member that returns a task, whose callbacks may be asynchronous too.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
/// <typeparam name="TAsyncAction">The same, returning a Task.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class AsyncSetup<TSelf, TAction, TAsyncAction> : CallSetup<TSelf, TAction>
    where TSelf : AsyncSetup<TSelf, TAction, TAsyncAction>
    where TAction : Delegate
    where TAsyncAction : Delegate
{
    private protected AsyncSetup()
    {
    }

    /// <summary>Runs a callback with the call's arguments. The member's task completes after the callback's.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Does(TAsyncAction callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(arguments => Compute<Task>(callback, arguments));
    }

    /// <summary>Runs a callback. The member's task completes after the callback's.</summary>
    public TSelf Does(Func<Task> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(_ => callback());
    }

    private protected sealed override TSelf AddTask(Delegate callback, Func<CallFrame, Task?> start)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(start);
    }

    /// <summary>Throws the exception from the call itself, where <c>Throws</c> faults the task.</summary>
    public TSelf ThrowsAtOnce(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        return ThrowsAtOnce(() => exception);
    }

    /// <summary>Throws a new exception from each call itself, where <c>Throws</c> faults the task.</summary>
    public TSelf ThrowsAtOnce(Func<Exception> create)
    {
        ArgumentNullException.ThrowIfNull(create);
        return End(new FailureOutcome<CallFrame>(_ => create()) { IsAtOnce = true });
    }

    /// <inheritdoc cref="ThrowsAtOnce(Func{Exception})"/>
    public TSelf ThrowsAtOnce<TException>()
        where TException : Exception, new() => ThrowsAtOnce(static () => new TException());
}

/// <summary>The setup of a member that returns a Task or a ValueTask without a result. By default it completes.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
/// <typeparam name="TAsyncAction">The same, returning a Task.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TaskSetup<TSelf, TAction, TAsyncAction> : AsyncSetup<TSelf, TAction, TAsyncAction>
    where TSelf : TaskSetup<TSelf, TAction, TAsyncAction>
    where TAction : Delegate
    where TAsyncAction : Delegate
{
    /// <summary>Ends as this task does.</summary>
    [OverloadResolutionPriority(2)]
    public TSelf Returns(Task task)
    {
        ArgumentNullException.ThrowIfNull(task);

        FailedAssertions.ExcuseFaultOf(task);
        return EndAfter(_ => task);
    }

    /// <inheritdoc cref="Returns(Task)"/>
    [OverloadResolutionPriority(3)]
    public TSelf Returns(ValueTask task) => Returns(task.AsTask());

    /// <summary>Ends as the task does that the function makes of the call's arguments.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Returns(TAsyncAction function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return EndAfter(arguments => Compute<Task>(function, arguments), function);
    }

    /// <summary>Ends as the task does that the function gives at each call.</summary>
    public TSelf Returns(Func<Task> function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return EndAfter(_ => function(), function);
    }

    private static async Task<object?> NoResultAsync(Task task)
    {
        await task.ConfigureAwait(false);
        return null;
    }

    private TSelf EndAfter(Func<CallFrame, Task> start, Delegate? function = null) =>
        End(new AsyncOutcome(start, NoResultAsync) { RunsTestCode = function is not null && AsyncVoid.Is(function) });
}
