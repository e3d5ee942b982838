interface B<U>
{
    U F<T>(T a, U b);
}

interface I<T> : B<T>;

class Outer<T>
{
    public interface Inner<U>
    {
        T F(U u);
    }
}

public static class Entry
{
    public static void Run()
    {
        var m = I<int>.Mock();
        m.When.F("a", 1).Returns(2);
        Require.Equal(2, m.F("a", 1));
        Outer<int>.Inner<string>.Mock().When.F("a").Returns(1);
    }
}
