namespace Understudy.Boundaries;

/// <summary>Gives the synchronous members of a double the behaviour of its asynchronous ones.</summary>
internal static class Blocking
{
    public static T Run<T>(Func<Task<T>> start) => Start(start).GetAwaiter().GetResult();

    public static void Run(Func<Task> start) => Start(start).GetAwaiter().GetResult();

    // A test's asynchronous callback must not wait for the context whose thread is blocked here.
    private static TTask Start<TTask>(Func<TTask> start)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            return start();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }
}
