class Hidden;

interface I
{
    Hidden F(Hidden h);
    int G();
    event Action<Hidden> E;
}

[Mock<I>]
public partial class M;

delegate int D(Hidden h);

[Mock<D>]
partial class N;

public static class Entry
{
    public static void Run()
    {
        var m = new M();
        m.When.F(Arg.Any()).Returns(new Hidden());
        Require.NotNull(((I)m).F(new()));
    }
}
