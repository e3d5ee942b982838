interface R<T>
{
    int F(T item);
    T P { get; set; }
}

interface A : R<string>;
#nullable disable
interface B : R<string>;
#nullable enable
interface I : A, B;

public static class Entry
{
    public static void Run()
    {
        var m = I.Mock();
        m.When.F("a").Returns(1);
        Require.Equal(2, ((A)m).F("a") + ((B)m).F("a"));
    }
}
