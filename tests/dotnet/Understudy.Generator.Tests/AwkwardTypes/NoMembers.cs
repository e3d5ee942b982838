interface I;

public static class Entry
{
    public static void Run()
    {
        Require.NotNull(I.Mock());
    }
}
