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
        I<string?> a = new M();
        I<string> b = new M();
        new M().When.F([null]).Returns(null);
        Func<Task<string?>> c = Func<Task<string?>>.Mock();
        Func<Task<string>> d = Func<Task<string>>.Mock();
    }
}
