interface I
{
    bool Try([NotNullWhen(true)] string? a, [MaybeNullWhen(false)] out string b);
    [AllowNull]
    string P { get; set; }

    [MaybeNull]
    string Q { get; }

    [return: NotNullIfNotNull(nameof(a))]
    string? Echo(string? a);
    [DoesNotReturn]
    void Fail();
    [MemberNotNull(nameof(R))]
    void Init();
    string? R { get; }
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock(MockMode.Loose);
        m.When.Try(null).SetsB(null);
        m.When.Q.Returns(null);
        m.P = null;
        if (m.Try(null, out var b))
        {
            _ = b.Length;
        }

        _ = m.Echo("a")?.Length;
        m.Received(1).Try(null);
        Require.Null(m.Q);
    }
}
