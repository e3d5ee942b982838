sealed class C
{
    public static int Mock() => 1;
}

sealed class D;

static class X
{
    extension(D)
    {
        public static int Mock() => 2;
    }
}

public static class Entry
{
    public static void Run()
    {
        Require.Equal(3, C.Mock() + D.Mock());
    }
}
