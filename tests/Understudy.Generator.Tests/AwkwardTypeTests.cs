using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests;

/// <summary>Each case declares awkward types, and uses their mocks in statements that throw if anything is wrong.</summary>
public class AwkwardTypeTests
{
    private static readonly Dictionary<string, (string Types, string Use)> Cases = new()
    {
        ["no members"] = ("interface I;", "Require.NotNull(I.Mock());"),
        ["keyword names"] = (
            "namespace @class.@event { interface @interface<@int> { @int @return<@void>(@void @params, int @this, int value, int field); int @base { get; set; } event Action @lock; } }",
            "var m = @class.@event.@interface<int>.Mock(); m.When.@return(1, 2, 3, 4).Returns(5); Require.Equal(5, m.@return(1, 2, 3, 4)); m.Raise.@lock();"),
        ["names of the generated helpers"] = (
            """
            interface I<TReturn, When> { void Setups(int _core, int Queries); int FindSetup { get; } void Find(int FindCall, int Argument, int ToString, int Deconstruct);
              void MockOfI(); void Descriptor(out int reply, ref int result, int callback, int mode, int _purpose); string Describe(); int Core { get; } TReturn Raise(When core); event Action Raisers; }
            """,
            "var m = I<int, int>.Mock(MockMode.Loose); m.Find(1, 2, 3, 4); Require.Equal(2, m.Calls.Find(1, 2, 3, 4)[0].Argument);"),
        ["members of object"] = (
            "interface I { string ToString(); bool Equals(object? other); int GetHashCode(); Type GetType(); void Finalize(int x); object MemberwiseClone(); }",
            "var m = I.Mock(); m.When.ToString().Returns(\"a\"); m.When.Equals(1).Returns(true); Require.Equal((\"a\", true), (((I)m).ToString(), ((I)m).Equals(1)));"),
        ["same name in two namespaces and two cases"] = (
            "namespace A { interface I { int F(); } interface i; } namespace B { interface I { int G(); } interface I<T>; }",
            "A.I.Mock().When.F(); B.I.Mock().When.G(); B.I<int>.Mock(); A.i.Mock();"),
        ["namespaces that hide the usual ones"] = (
            "namespace N.System { class Action; } namespace N.Understudy { class Arg; } namespace N { interface I { void F(int a); } [global::Understudy.Mock<I>] partial class M; }",
            "new N.M().When.F(1);"),
        ["one base under two nullabilities"] = (
            """
            interface R<T> { int F(T item); T P { get; set; } }
            interface A : R<string>;
            #nullable disable
            interface B : R<string>;
            #nullable enable
            interface I : A, B;
            """,
            "var m = I.Mock(); m.When.F(\"a\").Returns(1); Require.Equal(2, ((A)m).F(\"a\") + ((B)m).F(\"a\"));"),
        ["an object overload beside a generic one that does not fit"] = (
            "interface I { void F(object? item); void F<T>(T item) where T : IDisposable; }",
            """
            var m = I.Mock();
            m.When.F(5); m.When.F(null); m.When.F((IComparable)"a"); m.When.F(Arg.Any<long>());
            m.F(5); m.F(null); m.F("a"); m.F(7L);
            m.Received(4).F(Arg.Any<object>());
            """),
        ["one member from two bases"] = (
            "interface A { int F(); int P { get; } } interface B { int F(); int P { get; set; } } interface I : A, B;",
            "var m = I.Mock(); m.When.F().Returns(1); m.When.SetP(2); m.P = 2; Require.Equal(2, ((A)m).F() + ((B)m).F());"),
        ["bases that differ in result or kind"] = (
            "interface A { int F(); int X { get; } int this[int i] { get; } } interface B { string F(); void X(); string this[int i] { get; } } interface I : A, B { void Item(); }",
            "var m = I.Mock(); m.When.F().Returns(1); m.When.B_F().Returns(\"b\"); m.When.B_GetItem(0).Returns(\"c\"); Require.Equal(\"1bc\", ((A)m).F() + ((B)m).F() + ((B)m)[0]);"),
        ["one generic base twice"] = (
            "interface H<T> { void On(T item); T Last { get; set; } event Action<T> Seen; } interface I : H<int>, H<string>;",
            "var m = I.Mock(MockMode.Loose); m.On(1); m.On(\"a\"); m.Received(1).On(\"a\"); var n = 0; Action<int> h = x => n += x; ((H<int>)m).Seen += h; ((H<string>)m).Seen += _ => n += 10; m.Raise.Seen(1); m.Raise.Seen(\"a\"); Require.Equal(11, n);"),
        ["overloads that one instantiation unifies"] = (
            "interface B<T> { int F(T a); int F(int a); } interface I : B<int>;",
            "var m = B<string>.Mock(); m.When.F(\"a\").Returns(1); m.When.F(1).Returns(2); Require.Equal(3, m.F(\"a\") + m.F(1)); I.Mock();"),
        ["a method's type parameter hides another"] = (
            "interface B<U> { U F<T>(T a, U b); } interface I<T> : B<T>; class Outer<T> { public interface Inner<U> { T F(U u); } }",
            "var m = I<int>.Mock(); m.When.F(\"a\", 1).Returns(2); Require.Equal(2, m.F(\"a\", 1)); Outer<int>.Inner<string>.Mock().When.F(\"a\").Returns(1);"),
        ["constraints"] = (
            """
            interface B<T> { void F<U>(U u) where U : T; U? G<U>(U? u) where U : class, T; }
            interface I : B<string> { T? A<T>(T? a) where T : struct, Enum; T? C<T>(T? a); void D<T, U>(T t) where T : unmanaged where U : notnull, IComparable<T>, new(); void E<T>(T d) where T : Delegate; }
            interface J : B<Stream>, B<IDisposable>; interface K : B<object>;
            """,
            "I.Mock().When.A<DayOfWeek>(null).Returns(DayOfWeek.Monday); J.Mock(); K.Mock();"),
        ["constraints on an override"] = (
            "abstract class B<T> { public abstract U? F<U>(U? u) where U : T; public virtual U? G<U>(U? u) where U : Stream => u; public abstract U? H<U>(U? u) where U : struct; } abstract class C : B<int>; abstract class D : B<string>;",
            "C.Mock(); D.Mock(); B<Stream>.Mock().When.H<int>(1).Returns(2);"),
        ["variance"] = (
            "interface I<in A, out B> { B F(A a); }",
            "I<object, string>.Mock().When.F(1).Returns(\"a\"); I<string, object>.Mock().When.F(\"a\").Returns(() => 1); I<string, string>.Mock().When.F(\"a\").Returns(\"a\");"),
        ["default values"] = (
            """
            enum E : byte { A, B = 200 }
            interface I { int F(string s = "a\"\n\\", char c = '\'', double d = double.NaN, float f = 1.5f, decimal m = -1.10m, long l = long.MinValue, E e = E.B, E? n = (E)7, nint p = -1,
              byte b = 3, uint? u = 4, Guid g = default, object? o = null, sbyte y = -5); T G<T>(T value = default!); void H([System.Runtime.InteropServices.Optional] int a, int b); }
            """,
            "var m = I.Mock(); m.When.F().Returns(1); m.When.F(c: Arg.Is('x')).Returns(2); Require.Equal((1, 2), (((I)m).F(), m.F(c: 'x')));"),
        ["dynamic"] = (
            "interface I { dynamic F(dynamic a, List<dynamic> b, ref dynamic c); dynamic P { get; set; } } class C { public C(dynamic d) { } public virtual dynamic F(dynamic a) => a; }",
            "var m = I.Mock(); m.When.P.Returns(1); Require.Equal(1, (int)m.P); Require.Equal(2, (int)C.Mock(MockMode.CallBase, 1).F(2));"),
        ["tuples, arrays and many parameters"] = (
            "interface I { (int a, string? b) F((int x, int y) p, int[,] g, int[][] j, string?[]? n); int G(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, int m, int n, int o, int p, int q); }",
            "var m = I.Mock(); m.When.F((1, 2), Arg.Any(), [], null).Returns((1, null)); Require.Equal(1, m.F((1, 2), new int[0, 0], [], null).a); m.When.G(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, Arg.Any()).Returns((a, b, c, d, e, f, g, h, i, j, k, l, _, n, o, p, q) => q);"),
        ["nullable flow attributes"] = (
            """
            interface I { bool Try([NotNullWhen(true)] string? a, [MaybeNullWhen(false)] out string b); [AllowNull] string P { get; set; } [MaybeNull] string Q { get; }
              [return: NotNullIfNotNull(nameof(a))] string? Echo(string? a); [DoesNotReturn] void Fail(); [MemberNotNull(nameof(R))] void Init(); string? R { get; } }
            """,
            "var m = I.Mock(MockMode.Loose); m.When.Try(null).SetsB(null); m.When.Q.Returns(null); m.P = null; if (m.Try(null, out var b)) { _ = b.Length; } _ = m.Echo(\"a\")?.Length;"),
        ["annotations off"] = (
            "#nullable disable\ninterface I { string F(string a, List<string> b); }\n#nullable restore",
            "var m = I.Mock(); m.When.F(null, null).Returns(null); Require.Null(m.F(null, null));"),
        ["obsolete and experimental members"] = (
            """
            [Obsolete("no", true)] class Gone; [Experimental("X1")] class New;
            interface I { [Obsolete] void A(); [Obsolete("no", true)] void B(Gone g); [Obsolete("no", true)] Gone P { get; set; } [Experimental("X1")] New C(New n); [Obsolete("no", true)] event Action<Gone> E; [Obsolete("no", true)] int D() => 1; }
            class C { [Obsolete("no", true)] public virtual void F() { } [Obsolete("no", true)] public virtual int P { get; set; } [Obsolete("no", true)] public C(int a) { } public C() { } }
            """,
            "I.Mock().When.A(); C.Mock();"),
        ["members that are not public or not virtual"] = (
            "interface I { internal int A(); protected int B(); private int C() => 1; sealed int D() => B() + C(); static int S() => 1; const int K = 1; class Nested; int P { get; protected set; } int Q() => B(); }",
            "var m = I.Mock(); m.When.B().Returns(2); m.When.Q().CallsBase(); Require.Equal(5, ((I)m).D() + m.Q());"),
        ["defaults that are replaced or taken back"] = (
            "interface A { int F() => 1; int G(); int H() => 1; event Action E { add { } remove { } } int this[int i] { get => 1; set { } } int N { get => 1; init { } } } interface I : A { abstract int A.F(); int A.G() => 2; int A.H() => 3; }",
            "var m = I.Mock(MockMode.CallBase); m.When.F().Returns(4); Require.Equal(10, m.F() + m.G() + m.H() + m[0]); m.E += () => { };"),
        ["operators"] = (
            """
            interface I<T> where T : I<T> { static abstract T operator +(T a, T b); static abstract T operator checked +(T a, T b); static abstract T operator -(T a); static abstract T operator -(T a, T b);
              static abstract bool operator true(T a); static abstract bool operator false(T a); static abstract implicit operator T(int a); static abstract explicit operator long(T a); static abstract explicit operator checked long(T a);
              static abstract explicit operator int(T a); static abstract T operator >>>(T a, int b); void operator +=(int a); void operator ++(); static abstract event Action E; static abstract int P { get; set; } static virtual int V() => 1; }
            [Mock(typeof(I<M>))] partial class M;
            """,
            "var m = new M(); m.When.op_AdditionAssignment(1); I<M> i = m; i += 1; m.Received(1).op_AdditionAssignment(1);"),
        ["types that cannot be type arguments"] = (
            "interface S { static abstract void F(); } unsafe interface I { S A(S s); int B(TypedReference t, int x); int*[] C(int*[] a, out void* p, ref int* q); void* P { get; set; } void D(delegate* unmanaged[Cdecl]<int, int> f = null); }",
            "var m = I.Mock(); m.When.B(1).Returns(x => x + 1); var v = 0; Require.Equal(2, m.B(__makeref(v), 1));"),
        ["scoped and readonly references"] = (
            "ref struct R { public ref int X; } interface I { Span<int> A(scoped Span<int> s, scoped ref int i, ref readonly long l, in R r); [UnscopedRef] ref int B(); void C(scoped in R r, out Span<byte> s, ref R q); R P { get; set; } Span<char> this[ReadOnlySpan<char> k] { get; set; } Task D(R r); ref readonly Guid E(out int o); }",
            "var m = I.Mock(MockMode.Loose); var r = default(R); m.C(default, out var s, ref r); m.P = default; m.B() = 1; Require.Equal(0, s.Length + m[\"a\"].Length);"),
        ["params collections"] = (
            "interface I { int A(params IEnumerable<int> a); int B(params List<string> b); int C(params int[] c); int C(params ReadOnlySpan<int> c); int D<T>(params T[] d); int E(int x = 1, params object[] e); int F(params ReadOnlySpan<object?> f); int this[params int[] i] { get; set; } }",
            "var m = I.Mock(); m.When.A(1, Arg.Any()).Returns(1); m.When.B(\"a\").Returns(1); m.When.C(1, Arg.Any()).Returns(1); m.When.D(1, Arg.Any<int>()).Returns(1); m.When.D(Arg.Any<string>()).Returns(1); m.When.E().Returns(1); m.When.F(1, Arg.Any()).Returns(1); m.When[1, 2].Returns(1);"
            + "Require.Equal(8, m.A(1, 2) + m.B(\"a\") + m.C(1, 2) + m.D(1, 2) + m.D(\"a\") + m.E() + m.F(1, 2) + m[1, 2]);"),
        ["generic and plain overloads with optional arguments"] = (
            "interface I { int F<T>(T a, int n = 1); int F(string a, int n = 1); int F(IDisposable a, int n = 1); int G<T>(string k, T? v = default); int G<T>(string k, TimeSpan t); int H(int a, int b = 0); int H(long a, int b); }",
            "var m = I.Mock(); m.When.F(1).Returns(1); m.When.F(Arg.Any<long>(), 2).Returns(2); m.When.F(\"a\", Arg.Any()).Returns(4); m.When.F(Arg.Any<IDisposable>()).Returns(8); m.When.G<int>(\"a\").Returns(16); m.When.G(\"a\", Arg.Any<long>()).Returns(32); m.When.H(1, Arg.Any()).Returns(64);"
            + "Require.Equal(127, m.F(1) + m.F(1L, 2) + m.F(\"a\") + m.F((IDisposable)Stream.Null) + m.G<int>(\"a\") + m.G(\"a\", 1L) + m.H(1, 1));"),
        ["logger-like overloads"] = (
            "interface I { int L(object o); int L(string f, params object?[] a); int L(Exception e, string f, params object?[] a); int L(string f, Exception e); }",
            "var m = I.Mock(); m.When.L(5).Returns(1); m.When.L(\"a\").Returns(2); m.When.L(\"a\", 1, Arg.Any()).Returns(4); m.When.L(Arg.Any<Exception>(), \"a\", Arg.Any()).Returns(8); m.When.L(\"a\", Arg.Any<Exception>()).Returns(16); m.When.L(\"b\", Arg.Any<int>()).Returns(32); m.When.L(\"c\", [1, 2]).Returns(64);"
            + "var e = new IOException(); Require.Equal(127, m.L(5) + m.L(\"a\") + m.L(\"a\", 1, 2) + m.L(e, \"a\") + m.L(\"a\", e) + m.L(\"b\", 1) + m.L(\"c\", 1, 2));"),
        ["overloads that differ only in out"] = (
            "interface I { int F(string s); int F(string s, out int v); int F(string s, out long v); int G(in int a); int G(int a); }",
            "var m = I.Mock(); m.When.F(\"a\").Returns(1); m.When.F(\"a\", out int _).Returns(2); m.When.F(Arg.Any(), out long _).Returns(4); Require.Equal(7, m.F(\"a\") + m.F(\"a\", out int _) + m.F(\"a\", out long _));"),
        ["named indexers and write-only properties"] = (
            "interface I { [System.Runtime.CompilerServices.IndexerName(\"Chars\")] char this[int i] { get; } int W { set; } int get_W(int x); } abstract class C { [System.Runtime.CompilerServices.IndexerName(\"At\")] public abstract int this[int value] { get; } public abstract void Item(); }",
            "var m = I.Mock(); m.When[0].Returns('a'); m.When.SetW(1); m.W = 1; C.Mock().When[1].Returns(1);"),
        ["a class hierarchy"] = (
            """
            abstract class A { public abstract object Make(); public virtual int P { get; protected set; } public virtual void Sealed() { } public virtual void Hidden() { } internal abstract void In(); private protected virtual void Pp() { }
              protected internal virtual void Pi() { } public abstract override string ToString(); public virtual int Init { get; init; } public abstract required int R { get; set; } public required string F; public virtual int Q { get; private set; } }
            abstract class B : A { public abstract override string Make(); public override int P => 1; public sealed override void Sealed() { } public new void Hidden() { } public override bool Equals(object? o) => true; public override int GetHashCode() => 1; }
            """,
            "var m = B.Mock(); m.When.Make().Returns(\"a\"); m.When.SetP(1); m.When.ToString().Returns(\"b\"); m.Hidden(); m.Sealed(); Require.Equal(\"ab\", $\"{((A)m).Make()}{m}\"); m.F = \"\";"),
        ["protected types and odd constructors"] = (
            "public class C { protected enum Kind { A } protected C(Kind k) { } protected C(out int a, params string[] b) { a = 1; } public C(int mode = 1) { } protected virtual Kind F(Kind k, Task<Kind> t) => k; protected virtual Task<Kind> G() => null!; protected delegate void D(); protected virtual event D? E; protected void Use() => E?.Invoke(); } [Mock<C>] public partial class M;",
            "C.Mock(out var a, [\"x\"]); C.Mock(); C.Mock(MockMode.Loose); new M(2).When.F(Arg.Any(), Arg.Any());"),
        ["a public mock of an internal interface"] = (
            "class Hidden; interface I { Hidden F(Hidden h); int G(); event Action<Hidden> E; } [Mock<I>] public partial class M; delegate int D(Hidden h); [Mock<D>] partial class N;",
            "var m = new M(); m.When.F(Arg.Any()).Returns(new Hidden()); Require.NotNull(((I)m).F(new()));"),
        ["named mocks in every kind of container"] = (
            "interface I<T> { T F<U>(U u); } partial record struct S<U> { public partial interface N { [Mock<I<int>>] public partial class M; } } class Base; [Mock(typeof(I<>))] partial class G<U> : Base where U : struct; [MockAttribute<I<string>>] abstract partial class A;",
            "new S<int>.N.M().When.F(1).Returns(1); new G<int>().When.F(\"a\").Returns(1);"),
        ["a named mock of a closed type takes either nullability"] = (
            "interface I<T> { T F(List<T> t); } [Mock<I<string>>] partial class M;",
            "I<string?> a = new M(); I<string> b = new M(); new M().When.F([null]).Returns(null); Func<Task<string?>> c = Func<Task<string?>>.Mock(); Func<Task<string>> d = Func<Task<string>>.Mock();"),
        ["aliases and a property named like its type"] = (
            "interface Store { int F(); } class User { public Store Store { get; } = Store.Mock(); }",
            "Alias.Mock().When.Dispose(); global::System.IDisposable.Mock(); Require.NotNull(new User().Store);"),
        ["a type with a Mock of its own"] = (
            "sealed class C { public static int Mock() => 1; } sealed class D; static class X { extension(D) { public static int Mock() => 2; } }",
            "Require.Equal(3, C.Mock() + D.Mock());"),
        ["derived and base mocked together"] = (
            "interface A { int F(); } interface B : A { int G(); } class C { public virtual int F() => 1; } class D : C, B { public virtual int G() => 1; }",
            "A.Mock().When.F(); B.Mock().When.G(); C.Mock().When.F(); D.Mock().When.G();"),
        ["a class with members named like controls and constructors"] = (
            "public abstract class C<T>(T seed) { public T Seed => seed; public abstract void Expect(); public abstract event Action Raise; public int Received => 1; public virtual T When => seed; } [Mock<C<int>>] public partial class M; public class E : Exception { public int Calls; }",
            "var m = new M(MockMode.CallBase, 3); Require.Equal(3, ((C<int>)m).When); _ = m.Received(1).When; C<string>.Mock(\"a\").Raise.Raise(); E.Mock();"),
        ["records"] = (
            "public abstract record R(int Id) { public abstract int F(); public virtual string G => \"g\"; } [Mock<R>] public partial record M;",
            "var m = R.Mock(1); m.When.F().Returns(2); Require.Equal(3, m.Id + m.F()); Require.Equal(2, ((R)m with { Id = 5 }).F()); Require.Equal(4, new M(4).Id); Require.NotEmpty(m.ToString());"),
        ["interpolated string handlers and expressions"] = (
            "interface I { void F(ref System.Runtime.CompilerServices.DefaultInterpolatedStringHandler h); int G(System.Linq.Expressions.Expression<Func<int, bool>> e, FormattableString s, int n); }",
            "var m = I.Mock(); m.When.F(Arg.Any()); m.F($\"a{1}\"); m.When.G(x => x > 1, $\"a{1}\", Arg.Any()).Returns(1);"),
        ["subtype and non-nullable matchers"] = (
            "interface I { int F(Exception e, int? n, IEnumerable<int> s); }",
            "var m = I.Mock(); m.When.F(Arg.OfType<IOException>(), Arg.Any<int?>(), Arg.InAnyOrder(2, 1)).Returns(1); Require.Equal(1, m.F(new IOException(), null, [1, 2]));"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    internal static IEnumerable<string> Sources => Cases.Keys.Select(Source);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_mock_compiles_without_warnings_and_works(string name) =>
        Assert.Equal(true, new UserProject(Source(name)).Generate().Run());

    private static string Source(string name) => $$"""
        #pragma warning disable CS0649, CS8981, CS9265
        using System.Diagnostics.CodeAnalysis;
        using Alias = System.IDisposable;

        {{Cases[name].Types}}

        public static class Entry
        {
            public static bool Run()
            {
                {{Cases[name].Use}}
                return true;
            }
        }
        """;
}
