interface I
{
    (int a, string? b) F((int x, int y) p, int[,] g, int[][] j, string?[]? n);
    int G(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, int m, int n, int o,
        int p, int q);
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F((1, 2), Arg.Any(), [], null).Returns((1, null));
        Require.Equal(1, m.F((1, 2), new int[0, 0], [], null).a);
        m.When.G(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, Arg.Any())
            .Returns((a, b, c, d, e, f, g, h, i, j, k, l, _, n, o, p, q) => q);
    }
}
