interface A
{
    int F();
}

interface B : A
{
    int G();
}

class C
{
    public virtual int F() => 1;
}

class D : C, B
{
    public virtual int G() => 1;
}

public static class Entry
{
    public static void Run()
    {
        var (a, b, c, d) = (A.Mock(), B.Mock(), C.Mock(), D.Mock());
        a.When.F().Returns(2);
        b.When.G().Returns(3);
        c.When.F().Returns(4);
        d.When.G().Returns(5);
        Require.Equal((2, 3, 4, 5), (a.F(), b.G(), c.F(), d.G()));
    }
}
