interface I
{
    int F<T>(T a, int n = 1);
    int F(string a, int n = 1);
    int F(IDisposable a, int n = 1);
    int G<T>(string k, T? v = default);
    int G<T>(string k, TimeSpan t);
    int H(int a, int b = 0);
    int H(long a, int b);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F(1).Returns(1);
        m.When.F(Arg.Any<long>(), 2).Returns(2);
        m.When.F("a", Arg.Any()).Returns(4);
        m.When.F(Arg.Any<IDisposable>()).Returns(8);
        m.When.G<int>("a").Returns(16);
        m.When.G("a", Arg.Any<long>()).Returns(32);
        m.When.H(1, Arg.Any()).Returns(64);
        Require.Equal(127, m.F(1) + m.F(1L, 2) + m.F("a") + m.F((IDisposable)Stream.Null) + m.G<int>("a") + m.G("a", 1L)
            + m.H(1, 1));
    }
}
