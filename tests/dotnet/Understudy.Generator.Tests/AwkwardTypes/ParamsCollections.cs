interface I
{
    int A(params IEnumerable<int> a);
    int B(params List<string> b);
    int C(params int[] c);
    int C(params ReadOnlySpan<int> c);
    int D<T>(params T[] d);
    int E(int x = 1, params object[] e);
    int F(params ReadOnlySpan<object?> f);
    int this[params int[] i] { get; set; }
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.A(1, Arg.Any()).Returns(1);
        m.When.B("a").Returns(1);
        m.When.C(1, Arg.Any()).Returns(1);
        m.When.D(1, Arg.Any<int>()).Returns(1);
        m.When.D(Arg.Any<string>()).Returns(1);
        m.When.E().Returns(1);
        m.When.F(1, Arg.Any()).Returns(1);
        m.When[1, 2].Returns(1);
        Require.Equal(8, m.A(1, 2) + m.B("a") + m.C(1, 2) + m.D(1, 2) + m.D("a") + m.E() + m.F(1, 2) + m[1, 2]);
    }
}
