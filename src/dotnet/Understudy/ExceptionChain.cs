namespace Understudy;

internal static class ExceptionChain
{
    /// <summary>An exception and all that it wraps, through inner and aggregate exceptions, outermost first.</summary>
    public static IEnumerable<Exception> Of(Exception? exception)
    {
        var seen = new HashSet<Exception>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Exception?>([exception]);

        while (pending.TryPop(out var next))
        {
            if (next is null || !seen.Add(next))
            {
                continue;
            }

            yield return next;

            foreach (var cause in Enumerable.Reverse(Causes(next)))
            {
                pending.Push(cause);
            }
        }
    }

    private static Exception[] Causes(Exception exception) => exception switch
    {
        AggregateException aggregate => [.. aggregate.InnerExceptions],
        { InnerException: { } inner } => [inner],
        _ => [],
    };
}
