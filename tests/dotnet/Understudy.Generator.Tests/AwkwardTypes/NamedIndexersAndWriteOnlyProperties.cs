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
        var m = I.Mock();
        m.When[0].Returns('a');
        m.When.SetW(1);
        m.W = 1;
        C.Mock().When[1].Returns(1);
    }
}
