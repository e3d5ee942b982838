interface A
{
    int F();
}

interface B : A
{
    int G();
}

class C
{
    public virtual int F() => 1;
}

class D : C, B
{
    public virtual int G() => 1;
}

public static class Entry
{
    public static void Run()
    {
        A.Mock().When.F();
        B.Mock().When.G();
        C.Mock().When.F();
        D.Mock().When.G();
    }
}
