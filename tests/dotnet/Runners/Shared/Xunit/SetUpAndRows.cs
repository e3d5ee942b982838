namespace Fixture;

public class SetUp
{
    public SetUp() => IStore.Mock().Expect.Save("from set-up");

    [Fact]
    public void Expects_before_the_test() => Check.NotNull(this);
}

public class Rows
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Row(int number) => Check.Equal(1, number);
}
