using System.Runtime.ExceptionServices;

namespace Understudy.Go.Packages;

/// <summary>Runs independent work on all cores, and keeps the results in order.</summary>
internal static class Workers
{
    // Waking another core costs about as much as parsing this many files.
    private const int WorthSharing = 8;

    private static readonly ParallelOptions AllCores = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        if (items.Count < WorthSharing)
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
