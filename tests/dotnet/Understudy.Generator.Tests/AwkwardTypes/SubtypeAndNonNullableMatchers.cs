interface I
{
    int F(Exception e, int? n, IEnumerable<int> s);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F(Arg.OfType<IOException>(), Arg.Any<int?>(), Arg.InAnyOrder(2, 1)).Returns(1);
        Require.Equal(1, m.F(new IOException(), null, [1, 2]));
    }
}
