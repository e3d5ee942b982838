interface I<T>
{
    T F(List<T> t);
}

[Mock<I<string>>]
partial class M;

public static class Entry
{
    public static void Run()
    {
        var m = new M();
        I<string?> a = m;
        I<string> b = m;
        m.When.F([null]).Returns(null);
        m.When.F(["a"]).Returns("b");
        Func<Task<string?>> c = Func<Task<string?>>.Mock();
        Func<Task<string>> d = Func<Task<string>>.Mock();
        Require.Null(a.F([null]));
        Require.Equal("b", b.F(["a"]));
    }
}
