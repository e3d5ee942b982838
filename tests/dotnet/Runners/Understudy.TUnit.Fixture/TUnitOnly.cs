[assembly: UseTestScope]

namespace Fixture;

public class SetUp
{
    [Before(Test)]
    public void Expect() => IStore.Mock().Expect.Save("from set-up");

    [Test]
    public void Expects_before_the_test() => Check.NotNull(this);
}

public class BadEnding : Suite
{
    protected override void TearDownSuite() => throw new IOException("from TearDownSuite");

    [Test]
    public void Is_the_last() => Check.NotNull(this);
}

public class Rows
{
    [Test]
    [Arguments(1)]
    [Arguments(2)]
    public void Row(int number) => Check.Equal(1, number);
}

internal static class Runner
{
    public static void Skip() => TUnit.Core.Skip.Test("not today");
}
