[Obsolete("no", true)]
class Gone;

[Experimental("X1")]
class New;

interface I
{
    [Obsolete]
    void A();
    [Obsolete("no", true)]
    void B(Gone g);
    [Obsolete("no", true)]
    Gone P { get; set; }

    [Experimental("X1")]
    New C(New n);
    [Obsolete("no", true)]
    event Action<Gone> E;
    [Obsolete("no", true)]
    int D() => 1;
}

class C
{
    [Obsolete("no", true)]
    public virtual void F()
    {
    }

    [Obsolete("no", true)]
    public virtual int P { get; set; }

    [Obsolete("no", true)]
    public C(int a)
    {
    }

    public C()
    {
    }
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.A();
        C.Mock();
#pragma warning disable CS0612
        ((I)m).A();
#pragma warning restore CS0612
        m.Received(1).A();
    }
}
