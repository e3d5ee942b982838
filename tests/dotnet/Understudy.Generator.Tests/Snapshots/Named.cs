public interface IClock
{
    long Now();
}

[Mock<IClock>]
internal sealed partial class ClockMock;

[Mock<IClock>]
internal sealed partial class CountingClock
{
    public int Reads => Calls.Now().Count;
}
