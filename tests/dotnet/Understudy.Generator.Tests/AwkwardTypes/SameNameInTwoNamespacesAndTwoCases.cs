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
        A.I.Mock().When.F();
        B.I.Mock().When.G();
        B.I<int>.Mock();
        A.i.Mock();
    }
}
