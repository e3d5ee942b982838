interface Store
{
    int F();
}

class User
{
    public Store Store { get; } = Store.Mock();
}

public static class Entry
{
    public static void Run()
    {
        Alias.Mock().When.Dispose();
        global::System.IDisposable.Mock();
        Require.NotNull(new User().Store);
    }
}
