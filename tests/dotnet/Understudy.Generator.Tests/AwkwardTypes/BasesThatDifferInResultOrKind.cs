interface A
{
    int F();
    int X { get; }

    int this[int i] { get; }
}

interface B
{
    string F();
    void X();
    string this[int i] { get; }
}

interface I : A, B
{
    void Item();
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F().Returns(1);
        m.When.B_F().Returns("b");
        m.When.B_GetItem(0).Returns("c");
        Require.Equal("1bc", ((A)m).F() + ((B)m).F() + ((B)m)[0]);
    }
}
