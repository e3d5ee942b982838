interface S
{
    static abstract void F();
}

unsafe interface I
{
    S A(S s);
    int B(TypedReference t, int x);
    int*[] C(int*[] a, out void* p, ref int* q);
    void* P { get; set; }

    void D(delegate* unmanaged[Cdecl]<int, int> f = null);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.B(1).Returns(x => x + 1);
        var v = 0;
        Require.Equal(2, m.B(__makeref(v), 1));
    }
}
