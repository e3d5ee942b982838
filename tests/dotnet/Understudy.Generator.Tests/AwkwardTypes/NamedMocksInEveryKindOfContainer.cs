interface I<T>
{
    T F<U>(U u);
}

partial record struct S<U>
{
    public partial interface N
    {
        [Mock<I<int>>]
        public partial class M;
    }
}

class Base;

[Mock(typeof(I<>))]
partial class G<U> : Base where U : struct;

[MockAttribute<I<string>>]
abstract partial class A;

public static class Entry
{
    public static void Run()
    {
        var (m, g) = (new S<int>.N.M(), new G<int>());
        m.When.F(1).Returns(2);
        g.When.F("a").Returns(3);
        Require.Equal((2, 3), (m.F(1), g.F("a")));
    }
}
