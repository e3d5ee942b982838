namespace Understudy.Boundaries;

/// <summary>Gives the synchronous members of a double the behaviour of its asynchronous ones.</summary>
internal static class Synchronously
{
    public static T Run<T>(Func<Task<T>> work) => Blocking.Wait(work);

    public static void Run(Func<Task> work) => Blocking.Wait(async () =>
    {
        await work().ConfigureAwait(false);
        return true;
    });
}
