interface A
{
    int F() => 1;
    int G();
    int H() => 1;
    event Action E
    {
        add
        {
        }

        remove
        {
        }
    }

    int this[int i]
    {
        get => 1;
        set
        {
        }
    }

    int N
    {
        get => 1;
        init
        {
        }
    }
}

interface I : A
{
    abstract int A.F();
    int A.G() => 2;
    int A.H() => 3;
}

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock(MockMode.CallBase);
        m.When.F().Returns(4);
        Require.Equal(10, m.F() + m.G() + m.H() + m[0]);
        m.E += () =>
        {
        };
    }
}
