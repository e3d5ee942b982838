namespace N.System
{
    class Action;
}

namespace N.Understudy
{
    class Arg;
}

namespace N
{
    interface I
    {
        void F(int a);
    }

    [global::Understudy.Mock<I>]
    partial class M;
}

public static class Entry
{
    public static void Run()
    {
        new N.M().When.F(1);
    }
}
