interface B<T>
{
    int F(T a);
    int F(int a);
}

interface I : B<int>;

public static class Entry
{
    public static void Run()
    {
        var m = B<string>.Mock();
        m.When.F("a").Returns(1);
        m.When.F(1).Returns(2);
        Require.Equal(3, m.F("a") + m.F(1));
        I.Mock();
    }
}
