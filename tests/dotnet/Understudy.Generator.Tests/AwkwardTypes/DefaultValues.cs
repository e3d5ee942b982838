enum E : byte
{
    A,
    B = 200
}

interface I
{
    int F(string s = "a\"\n\\", char c = '\'', double d = double.NaN, float f = 1.5f, decimal m = -1.10m,
        long l = long.MinValue, E e = E.B, E? n = (E)7, nint p = -1, byte b = 3, uint? u = 4, Guid g = default,
        object? o = null, sbyte y = -5);
    T G<T>(T value = default!);
    void H([System.Runtime.InteropServices.Optional] int a, int b);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F().Returns(1);
        m.When.F(c: Arg.Is('x')).Returns(2);
        Require.Equal((1, 2), (((I)m).F(), m.F(c: 'x')));
    }
}
