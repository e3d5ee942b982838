[assembly: UseTestScope]
[assembly: Parallelizable(ParallelScope.Fixtures)]
[assembly: LevelOfParallelism(8)]

namespace Fixture;

public class SetUp
{
    [SetUp]
    public void Expect() => IStore.Mock().Expect.Save("from set-up");

    [Test]
    public void Expects_before_the_test() => Check.NotNull(this);
}

public class FilteredSpec : Spec
{
    protected override void Define() => Describe("a filtered group", () =>
    {
        AfterAll(() => throw new IOException("after the filter"));
        It("runs", () => Check.NotNull(this));
        It("is Unwanted", () => Check.NotNull(this));
    });
}

public class Rows
{
    [TestCase(1)]
    [TestCase(2)]
    public void Row(int number) => Check.Equal(1, number);
}

internal static class Runner
{
    public static void Skip() => Assert.Ignore("not today");
}
