interface I
{
    [System.Runtime.CompilerServices.IndexerName("Chars")]
    char this[int i] { get; }

    int W { set; }

    int get_W(int x);
}

abstract class C
{
    [System.Runtime.CompilerServices.IndexerName("At")]
    public abstract int this[int value] { get; }

    public abstract void Item();
}

public static class Entry
{
    public static void Run()
    {
        var (m, c) = (I.Mock(), C.Mock());
        m.When[0].Returns('a');
        m.When.SetW(1);
        m.W = 1;
        c.When[1].Returns(2);
        m.Received(1).SetW(1);
        Require.Equal(('a', 2), (((I)m)[0], c[1]));
    }
}
