interface I
{
    internal int A();
    protected int B();
    private int C() => 1;
    sealed int D() => B() + C();
    static int S() => 1;
    const int K = 1;
    class Nested;
    int P { get; protected set; }

    int Q() => B();
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.B().Returns(2);
        m.When.Q().CallsBase();
        Require.Equal(5, ((I)m).D() + m.Q());
    }
}
