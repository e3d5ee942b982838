using System.Runtime.ExceptionServices;

namespace Understudy.Go.Packages;

/// <summary>Runs independent work on all cores, and keeps the results in order.</summary>
internal static class Workers
{
    private static readonly ParallelOptions AllCores = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>Maps <paramref name="items"/>; alone, when there are fewer than are worth waking a core for.</summary>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, TResult> work, int worthSharing = 4)
    {
        if (items.Count < worthSharing)
        {
            return [.. items.Select(work)];
        }

        var results = new TResult[items.Count];
        try
        {
            Parallel.For(0, items.Count, AllCores, index => results[index] = work(items[index]));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }
}
