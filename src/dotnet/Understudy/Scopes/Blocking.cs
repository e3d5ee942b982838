namespace Understudy;

/// <summary>Lets synchronous code wait for asynchronous work without a deadlock.</summary>
internal static class Blocking
{
    /// <summary>
    /// Runs asynchronous work to its end. It is kept from waiting for the context that is blocked here.
    /// </summary>
    public static T Wait<T>(Func<Task<T>> work) => Start(work).GetAwaiter().GetResult();

    /// <inheritdoc cref="Wait{T}"/>
    public static void Wait(Func<Task> work) => Start(work).GetAwaiter().GetResult();

    /// <summary>Without an overload for it, a lambda that returns a ValueTask is an Action, and is not awaited.</summary>
    public static Func<Task> AsTask(Func<ValueTask> work)
    {
        ArgumentNullException.ThrowIfNull(work);

        return () => work().AsTask();
    }

    /// <summary>Lets synchronous code take the same path as asynchronous code.</summary>
    public static Func<Task> AsAsync(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);

        return () =>
        {
            action();
            return Task.CompletedTask;
        };
    }

    private static TTask Start<TTask>(Func<TTask> work)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);

        try
        {
            return work();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }
}
