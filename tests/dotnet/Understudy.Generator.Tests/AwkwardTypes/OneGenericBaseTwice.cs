interface H<T>
{
    void On(T item);
    T Last { get; set; }

    event Action<T> Seen;
}

interface I : H<int>, H<string>;

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock(MockMode.Loose);
        m.On(1);
        m.On("a");
        m.Received(1).On("a");
        var n = 0;
        Action<int> h = x => n += x;
        ((H<int>)m).Seen += h;
        ((H<string>)m).Seen += _ => n += 10;
        m.Raise.Seen(1);
        m.Raise.Seen("a");
        Require.Equal(11, n);
    }
}
