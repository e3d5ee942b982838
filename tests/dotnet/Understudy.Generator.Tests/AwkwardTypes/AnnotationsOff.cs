#nullable disable
interface I
{
    string F(string a, List<string> b);
}

#nullable restore
public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F(null, null).Returns(null);
        Require.Null(m.F(null, null));
    }
}
