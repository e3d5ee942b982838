public abstract record R(int Id)
{
    public abstract int F();
    public virtual string G => "g";
}

[Mock<R>]
public partial record M;

public static class Entry
{
    public static void Run()
    {
        var m = R.Mock(1);
        m.When.F().Returns(2);
        Require.Equal(3, m.Id + m.F());
        Require.Equal(2, ((R)m with { Id = 5 }).F());
        Require.Equal(4, new M(4).Id);
        Require.NotEmpty(m.ToString());
    }
}
