using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// The setup of a member that returns a Task or a ValueTask with a result. Returns takes the plain value.
/// </summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TResult">What awaiting the member gives.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
/// <typeparam name="TFunction">A function from the member's parameters to the plain value.</typeparam>
/// <typeparam name="TAsyncAction">A function from the member's parameters to a Task.</typeparam>
/// <typeparam name="TAsyncFunction">A function with the member's own signature.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TaskSetup<TSelf, TResult, TAction, TFunction, TAsyncAction, TAsyncFunction>
    : AsyncSetup<TSelf, TAction, TAsyncAction>
    where TSelf : TaskSetup<TSelf, TResult, TAction, TFunction, TAsyncAction, TAsyncFunction>
    where TAction : Delegate
    where TFunction : Delegate
    where TAsyncAction : Delegate
    where TAsyncFunction : Delegate
{
    /// <summary>Returns a task that has this result.</summary>
    [OverloadResolutionPriority(6)]
    public TSelf Returns(TResult value) => End(new ValueOutcome(Values.Box(value)));

    /// <summary>Returns a task that ends as this one does.</summary>
    [OverloadResolutionPriority(5)]
    public TSelf Returns(Task<TResult> task) => EndAs(task ?? throw new ArgumentNullException(nameof(task)));

    /// <inheritdoc cref="Returns(Task{TResult})"/>
    [OverloadResolutionPriority(4)]
    public TSelf Returns(ValueTask<TResult> task) => EndAs(task.AsTask());

    /// <summary>Returns a task of what the function makes of the call's arguments.</summary>
    [OverloadResolutionPriority(3)]
    public TSelf Returns(TFunction function) => EndWithFunction(function);

    /// <summary>Returns a task of what the function gives at each call.</summary>
    [OverloadResolutionPriority(2)]
    public TSelf Returns(Func<TResult> function) => EndWithSupplier(function);

    /// <summary>Returns a task that ends as the one does that the function makes of the call's arguments.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Returns(TAsyncFunction function) => EndWithAsyncFunction(function);

    /// <summary>Returns a task that ends as the one does that the function gives at each call.</summary>
    public TSelf Returns(Func<Task<TResult>> function) => EndWithAsyncSupplier(function);

    /// <summary>Returns tasks of these values, one for each call. The last one repeats.</summary>
    public TSelf Returns(TResult first, TResult second, params IEnumerable<TResult>? more) =>
        EndWithEach([Values.Box(first), Values.Box(second)], more);

    /// <summary>Returns tasks of these values, one for each call. The last one repeats.</summary>
    public TSelf ReturnsSequence(IEnumerable<TResult> values) => EndWithEach(values);

    private protected TSelf EndAs(Task<TResult>? task)
    {
        FailedAssertions.ExcuseFaultOf(task);
        return EndAfter(_ => task);
    }

    private protected TSelf EndWithFunction(TFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return End(new FunctionOutcome<CallFrame, TResult>(arguments => Compute<TResult>(function, arguments)));
    }

    private protected TSelf EndWithSupplier(Func<TResult> function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return End(new FunctionOutcome<CallFrame, TResult>(_ => function()));
    }

    private protected TSelf EndWithAsyncFunction(TAsyncFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return Script.Member.ReturnsValueTask
            ? EndAfter(arguments => Compute<ValueTask<TResult>>(function, arguments).AsTask(), function)
            : EndAfter(arguments => Compute<Task<TResult>>(function, arguments), function);
    }

    private protected TSelf EndWithAsyncSupplier(Func<Task<TResult>?> function)
    {
        ArgumentNullException.ThrowIfNull(function);

        return EndAfter(_ => function(), function);
    }

    // Where the result is object, a null that was meant as the result arrives as the task.
    private TSelf EndAfter(Func<CallFrame, Task<TResult>?> start, Delegate? function = null) => End(
        new AsyncOutcome(start, static async task => Values.Box(await ((Task<TResult>)task).ConfigureAwait(false)))
        {
            RunsTestCode = function is not null && AsyncVoid.Is(function),
        });
}
