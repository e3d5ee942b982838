interface I
{
    dynamic F(dynamic a, List<dynamic> b, ref dynamic c);
    dynamic P { get; set; }
}

class C
{
    public C(dynamic d)
    {
    }

    public virtual dynamic F(dynamic a) => a;
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.P.Returns(1);
        Require.Equal(1, (int)m.P);
        Require.Equal(2, (int)C.Mock(MockMode.CallBase, 1).F(2));
    }
}
