interface A
{
    int F();
    int P { get; }
}

interface B
{
    int F();
    int P { get; set; }
}

interface I : A, B;

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F().Returns(1);
        m.When.SetP(2);
        m.P = 2;
        Require.Equal(2, ((A)m).F() + ((B)m).F());
    }
}
