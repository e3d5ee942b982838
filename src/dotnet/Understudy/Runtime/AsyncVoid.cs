using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Understudy;

/// <summary>
/// Gives an <c>async void</c> callback a task. An async lambda becomes one where a member returns none, and what it
/// throws would reach no test.
/// </summary>
/// <remarks>
/// <para>
/// Assumes that such a method posts its exception to the context that it started in, as an
/// <see cref="ExceptionDispatchInfo"/>, and that reflection can tell it from others, which NativeAOT does not promise.
/// </para>
/// <para>If that fails, the exception is thrown on the thread pool as usual, and ends the process.</para>
/// </remarks>
internal sealed class AsyncVoid : SynchronizationContext
{
    private readonly SynchronizationContext _outer = Current ?? new();
    private readonly TaskCompletionSource _ended = new();
    private readonly Func<Exception, bool> _handle;
    private int _running;

    private AsyncVoid(Func<Exception, bool> handle) => _handle = handle;

    /// <summary>Whether a callback is written with async.</summary>
    public static bool Is(Delegate callback) =>
        RuntimeFeature.IsDynamicCodeSupported && callback.Method.IsDefined(typeof(AsyncStateMachineAttribute), false);

    /// <param name="start">Calls the callback.</param>
    /// <param name="handle">Is given what it throws, and says whether that has been dealt with.</param>
    /// <returns>A task that completes when the callback has ended, in whatever way.</returns>
    public static Task Run(Action start, Func<Exception, bool> handle)
    {
        var (before, context) = (Current, new AsyncVoid(handle));

        SetSynchronizationContext(context);
        context.OperationStarted();
        try
        {
            start();
            return context._ended.Task;
        }
        finally
        {
            context.OperationCompleted();
            SetSynchronizationContext(before);
        }
    }

    public override void OperationStarted() => Interlocked.Increment(ref _running);

    public override void OperationCompleted()
    {
        if (Interlocked.Decrement(ref _running) == 0)
        {
            _ended.TrySetResult();
        }
    }

    public override void Post(SendOrPostCallback d, object? state)
    {
        if (state is not ExceptionDispatchInfo thrown || !_handle(thrown.SourceException))
        {
            _outer.Post(d, state);
        }
    }
}
