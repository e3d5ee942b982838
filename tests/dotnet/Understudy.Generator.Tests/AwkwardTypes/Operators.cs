interface I<T>
    where T : I<T>
{
    static abstract T operator +(T a, T b);
    static abstract T operator checked +(T a, T b);
    static abstract T operator -(T a);
    static abstract T operator -(T a, T b);
    static abstract bool operator true(T a);
    static abstract bool operator false(T a);
    static abstract implicit operator T(int a);
    static abstract explicit operator long(T a);
    static abstract explicit operator checked long(T a);
    static abstract explicit operator int(T a);
    static abstract T operator >>>(T a, int b);
    void operator +=(int a);
    void operator ++();
    static abstract event Action E;
    static abstract int P { get; set; }

    static virtual int V() => 1;
}

[Mock(typeof(I<M>))]
partial class M;

public static class Entry
{
    public static void Run()
    {
        var m = new M();
        m.When.op_AdditionAssignment(1);
        I<M> i = m;
        i += 1;
        m.Received(1).op_AdditionAssignment(1);
    }
}
