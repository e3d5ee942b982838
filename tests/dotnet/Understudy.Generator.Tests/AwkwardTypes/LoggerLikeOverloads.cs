interface I
{
    int L(object o);
    int L(string f, params object?[] a);
    int L(Exception e, string f, params object?[] a);
    int L(string f, Exception e);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.L(5).Returns(1);
        m.When.L("a").Returns(2);
        m.When.L("a", 1, Arg.Any()).Returns(4);
        m.When.L(Arg.Any<Exception>(), "a", Arg.Any()).Returns(8);
        m.When.L("a", Arg.Any<Exception>()).Returns(16);
        m.When.L("b", Arg.Any<int>()).Returns(32);
        m.When.L("c", [1, 2]).Returns(64);
        var e = new IOException();
        Require.Equal(127, m.L(5) + m.L("a") + m.L("a", 1, 2) + m.L(e, "a") + m.L("a", e) + m.L("b", 1) + m.L("c", 1, 2));
    }
}
