[assembly: UseTestScope]
[assembly: Parallelize(Workers = 8, Scope = ExecutionScope.ClassLevel)]

namespace Fixture;

[ScopedTestClass]
public class SetUp
{
    public SetUp() => IStore.Mock().Expect.Save("from set-up");

    [TestMethod]
    public void Expects_before_the_test() => Check.NotNull(this);
}

[ScopedTestClass]
public class Scoped
{
    [TestMethod]
    public void Throws_in_a_scoped_class()
    {
        Check.Fail("scoped check");
        throw new IOException("own exception");
    }
}

[TestClass]
public class Rows
{
    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void Row(int number) => Check.Equal(1, number);
}

internal static class Runner
{
    public static void Skip() => Assert.Inconclusive("not today");
}
