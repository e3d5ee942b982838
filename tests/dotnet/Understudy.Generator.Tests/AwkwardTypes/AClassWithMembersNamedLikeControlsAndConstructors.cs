public abstract class C<T>(T seed)
{
    public T Seed => seed;

    public abstract void Expect();
    public abstract event Action Raise;
    public int Received => 1;
    public virtual T When => seed;
}

[Mock<C<int>>]
public partial class M;

public class E : Exception
{
    public int Calls;
}

public static class Entry
{
    public static void Run()
    {
        var m = new M(MockMode.CallBase, 3);
        Require.Equal(3, ((C<int>)m).When);
        _ = m.Received(1).When;
        C<string>.Mock("a").Raise.Raise();
        E.Mock();
    }
}
