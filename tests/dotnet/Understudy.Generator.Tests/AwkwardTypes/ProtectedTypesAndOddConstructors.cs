public class C
{
    protected enum Kind
    {
        A
    }

    protected C(Kind k)
    {
    }

    protected C(out int a, params string[] b)
    {
        a = 1;
    }

    public C(int mode = 1)
    {
    }

    protected virtual Kind F(Kind k, Task<Kind> t) => k;
    protected virtual Task<Kind> G() => null!;
    protected delegate void D();
    protected virtual event D? E;
    protected void Use() => E?.Invoke();
}

[Mock<C>]
public partial class M;

public static class Entry
{
    public static void Run()
    {
        C.Mock(out var a, ["x"]);
        C.Mock();
        C.Mock(MockMode.Loose);
        new M(2).When.F(Arg.Any(), Arg.Any());
        Require.Equal(1, a);
    }
}
