interface I<in A, out B>
{
    B F(A a);
}

public static class Entry
{
    public static void Run()
    {
        I<object, string>.Mock().When.F(1).Returns("a");
        I<string, object>.Mock().When.F("a").Returns(() => 1);
        I<string, string>.Mock().When.F("a").Returns("a");
    }
}
