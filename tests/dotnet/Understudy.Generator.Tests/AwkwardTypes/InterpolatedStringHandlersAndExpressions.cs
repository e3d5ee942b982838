interface I
{
    void F(ref System.Runtime.CompilerServices.DefaultInterpolatedStringHandler h);
    int G(System.Linq.Expressions.Expression<Func<int, bool>> e, FormattableString s, int n);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F(Arg.Any());
        m.F($"a{1}");
        m.When.G(x => x > 1, $"a{1}", Arg.Any()).Returns(1);
        m.Received(1).F(Arg.Any());
        Require.Equal(1, m.G(y => y > 1, $"a{1}", 2));
    }
}
