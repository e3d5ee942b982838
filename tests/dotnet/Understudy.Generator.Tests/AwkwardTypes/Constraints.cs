interface B<T>
{
    void F<U>(U u)
        where U : T;
    U? G<U>(U? u)
        where U : class, T;
}

interface I : B<string>
{
    T? A<T>(T? a)
        where T : struct, Enum;
    T? C<T>(T? a);
    void D<T, U>(T t)
        where T : unmanaged where U : notnull, IComparable<T>, new();
    void E<T>(T d)
        where T : Delegate;
}

interface J : B<Stream>, B<IDisposable>;

interface K : B<object>;

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.A<DayOfWeek>(null).Returns(DayOfWeek.Monday);
        J.Mock();
        K.Mock();
        Require.Equal(DayOfWeek.Monday, m.A<DayOfWeek>(null));
    }
}
