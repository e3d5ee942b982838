ref struct R
{
    public ref int X;
}

interface I
{
    Span<int> A(scoped Span<int> s, scoped ref int i, ref readonly long l, in R r);
    [UnscopedRef]
    ref int B();
    void C(scoped in R r, out Span<byte> s, ref R q);
    R P { get; set; }

    Span<char> this[ReadOnlySpan<char> k] { get; set; }

    Task D(R r);
    ref readonly Guid E(out int o);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock(MockMode.Loose);
        var r = default(R);
        m.C(default, out var s, ref r);
        m.P = default;
        m.B() = 1;
        Require.Equal(0, s.Length + m["a"].Length);
    }
}
