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
        new S<int>.N.M().When.F(1).Returns(1);
        new G<int>().When.F("a").Returns(1);
    }
}
