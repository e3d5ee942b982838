abstract class A
{
    public abstract object Make();
    public virtual int P { get; protected set; }

    public virtual void Sealed()
    {
    }

    public virtual void Hidden()
    {
    }

    internal abstract void In();
    private protected virtual void Pp()
    {
    }

    protected internal virtual void Pi()
    {
    }

    public abstract override string ToString();
    public virtual int Init { get; init; }
    public abstract required int R { get; set; }

    public required string F;
    public virtual int Q { get; private set; }
}

abstract class B : A
{
    public abstract override string Make();
    public override int P => 1;

    public sealed override void Sealed()
    {
    }

    public new void Hidden()
    {
    }

    public override bool Equals(object? o) => true;
    public override int GetHashCode() => 1;
}

public static class Entry
{
    public static void Run()
    {
        var m = B.Mock();
        m.When.Make().Returns("a");
        m.When.SetP(1);
        m.When.ToString().Returns("b");
        m.Hidden();
        m.Sealed();
        Require.Equal("ab", $"{((A)m).Make()}{m}");
        m.F = "";
    }
}
