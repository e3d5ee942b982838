abstract class B<T>
{
    public abstract U? F<U>(U? u)
        where U : T;
    public virtual U? G<U>(U? u)
        where U : Stream => u;
    public abstract U? H<U>(U? u)
        where U : struct;
}

abstract class C : B<int>;

abstract class D : B<string>;

public static class Entry
{
    public static void Run()
    {
        C.Mock();
        D.Mock();
        var m = B<Stream>.Mock();
        m.When.H<int>(1).Returns(2);
        Require.Equal(2, m.H<int>(1));
    }
}
