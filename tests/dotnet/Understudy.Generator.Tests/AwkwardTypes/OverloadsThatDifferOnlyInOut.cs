interface I
{
    int F(string s);
    int F(string s, out int v);
    int F(string s, out long v);
    int G(in int a);
    int G(int a);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F("a").Returns(1);
        m.When.F("a", out int _).Returns(2);
        m.When.F(Arg.Any(), out long _).Returns(4);
        Require.Equal(7, m.F("a") + m.F("a", out int _) + m.F("a", out long _));
    }
}
