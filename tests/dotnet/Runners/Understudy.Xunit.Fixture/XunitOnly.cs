[assembly: UseTestScope]

namespace Fixture;

internal static class Runner
{
    public static void Skip() => Assert.Skip("not today");
}
