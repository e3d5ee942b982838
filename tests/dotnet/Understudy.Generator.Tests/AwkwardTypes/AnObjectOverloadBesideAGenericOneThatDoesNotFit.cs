interface I
{
    void F(object? item);
    void F<T>(T item)
        where T : IDisposable;
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F(5);
        m.When.F(null);
        m.When.F((IComparable)"a");
        m.When.F(Arg.Any<long>());
        m.F(5);
        m.F(null);
        m.F("a");
        m.F(7L);
        m.Received(4).F(Arg.Any<object>());
    }
}
