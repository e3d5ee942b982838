[assembly: UseTestScope]
[assembly: CollectionBehavior(MaxParallelThreads = 8)]

namespace Fixture;

internal static class Runner
{
    public static void Skip() => throw new SkipException("not today");
}
