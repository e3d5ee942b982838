namespace A
{
    interface I
    {
        int F();
    }

    interface i;
}

namespace B
{
    interface I
    {
        int G();
    }

    interface I<T>;
}

public static class Entry
{
    public static void Run()
    {
        var (a, b) = (A.I.Mock(), B.I.Mock());
        a.When.F().Returns(1);
        b.When.G().Returns(2);
        Require.Equal((1, 2), (a.F(), b.G()));
        Require.IsAssignableTo<B.I<int>>(B.I<int>.Mock());
        Require.IsAssignableTo<A.i>(A.i.Mock());
    }
}
