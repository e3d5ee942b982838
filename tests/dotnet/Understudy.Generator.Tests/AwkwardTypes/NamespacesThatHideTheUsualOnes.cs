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
        var m = new N.M();
        m.When.F(1);
        m.F(1);
        m.Received(1).F(1);
    }
}
