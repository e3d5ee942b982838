interface I<in A, out B>
{
    B F(A a);
}

public static class Entry
{
    public static void Run()
    {
        var (a, b, c) = (I<object, string>.Mock(), I<string, object>.Mock(), I<string, string>.Mock());
        a.When.F(1).Returns("a");
        b.When.F("a").Returns(() => 1);
        c.When.F("a").Returns("c");
        Require.Equal(("a", (object)1, "c"), (a.F(1), b.F("a"), c.F("a")));
    }
}
