using Understudy;
using Xunit;

public interface IBell
{
    void Ring();
}

public class Alarm(IBell bell)
{
    public void Raise() => bell.Ring();
}

public class AlarmTests
{
    [Fact]
    public void The_bell_rings_twice()
    {
        var bell = IBell.Mock(MockMode.Loose);

        new Alarm(bell).Raise();

        bell.Received(2);
    }
}
