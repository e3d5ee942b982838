interface I
{
    string ToString();
    bool Equals(object? other);
    int GetHashCode();
    Type GetType();
    void Finalize(int x);
    object MemberwiseClone();
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.ToString().Returns("a");
        m.When.Equals(1).Returns(true);
        Require.Equal(("a", true), (((I)m).ToString(), ((I)m).Equals(1)));
    }
}
