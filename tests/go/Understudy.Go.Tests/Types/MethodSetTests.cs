using Understudy.Go.Extraction;

namespace Understudy.Go.Tests.Types;

public class MethodSetTests
{
    private const string Parts = """

        type A struct{}; func (A) M() {}; func (*A) OfA() {}
        type B struct{}; func (B) M() int { return 0 }
        type ViaA struct{ A }
        type AlsoViaA struct{ *A }
        type HasFieldM struct{ M int }
        type Pointer = *A
        type Box[X any] struct{}; func (Box[Y]) Get() Y
        """;

    [Theory]
    [InlineData("struct{ A }", "M()", "OfA()")]
    [InlineData("struct{ A; B }", "OfA()")]
    [InlineData("struct{ ViaA; B }", "M() int", "OfA()")]
    [InlineData("struct{ A; M int }", "OfA()")]
    [InlineData("struct{ A; HasFieldM }", "OfA()")]
    [InlineData("struct{ ViaA; HasFieldM }", "OfA()")]
    [InlineData("struct{ ViaA; AlsoViaA; error }", "Error() string")]
    [InlineData("struct{ A; ViaA }", "M()", "OfA()")]
    [InlineData("struct{ Pointer }", "M()", "OfA()")]
    [InlineData("struct{ *T; B }", "M() int")]
    [InlineData("struct{ Box[[]A] }", "Get() []A")]
    [InlineData("ViaA", "M()", "OfA()")]
    [InlineData("= Box[int]", "Get() int")]
    public void Promotes_as_the_spec_says(string definition, params string[] methods) =>
        Assert.Equal(methods, GoTree.ExtractFrom($"type T {definition}{Parts}").Methods);

    [Fact]
    public void A_defined_type_does_not_inherit_and_a_receiver_may_be_an_alias() =>
        Assert.Equal(["Own()"], GoTree.ExtractFrom($"type T A\ntype U = T\nfunc (*U) Own() {{}}{Parts}").Methods);

    [Fact]
    public void Unexported_names_of_two_packages_do_not_hide_each_other()
    {
        using var tree = new GoTree("""
            -- q/q.go --
            package q
            type Q struct{ run int }
            -- p/p.go --
            package p
            import "example.com/m/q"
            type own struct{}
            func (own) run() {}
            type T struct{ q.Q; own }
            """);

        Assert.Equal(["run()"], tree.Extract("./p", "T", options: new ExtractOptions { WithPrivate = true }).Methods);
    }

    [Fact]
    public void Splitting_receivers_counts_a_method_behind_an_embedded_pointer_as_a_value_method()
    {
        var code = GoTree.ExtractFrom(
            $"type T struct{{ AlsoViaA }}\nfunc (*T) Set() {{}}{Parts}",
            options: new ExtractOptions { SplitsReceivers = true }).Code;

        Assert.Contains("type IT interface {\n\tSet()\n}", code);
        Assert.Contains("type ITValue interface {\n\tM()\n\tOfA()\n}", code);
    }

    [Theory]
    [InlineData("type T interface{ U }\ntype U interface{ T }", "p/p.go:2:6: embedding cycle: T -> U -> T")]
    [InlineData(
        "type T struct{ U; V }\ntype U struct{ V }\ntype V struct{ U }", "p/p.go:3:6: embedding cycle: U -> V -> U")]
    [InlineData("type T int\nfunc (T) M(A)\ntype A = B\ntype B = A", "p/p.go:4:6: type cycle: A -> B -> A")]
    [InlineData("type T = interface{ T }", "embedding cycle")]
    [InlineData("type T A[T]\ntype A[X any] X", "defined through more than 250 other names")]
    [InlineData("type T int\nfunc (T) M(Ordr)\ntype Order int", "p/p.go:3:12: unknown type Ordr; did you mean Order?")]
    [InlineData("type T int\nfunc (T) M(io.Reader)", "p/p.go:3:12: io.Reader needs an import of package io")]
    [InlineData("type T int\nfunc (T) M(G)\ntype G[X any] int", "p/p.go:3:12: G takes 1 type arguments, not 0")]
    [InlineData("type T[X any] int\nfunc (T) M()", "p/p.go:3:10: the receiver must list the 1 type parameters of T")]
    public void Reports_what_Go_would_reject(string declarations, string message) =>
        Assert.Contains(message, GoTree.ExtractFrom(declarations).Errors);

    [Theory]
    [InlineData("interface{{ L{0}; R{0} }}", "interface{{ D{0} }}", "interface{ M() }", "M()")]
    [InlineData("struct{{ L{0}; R{0} }}", "struct{{ *D{0} }}", "struct{ error }", "Own()")]
    public void A_deep_diamond_is_walked_once(string fork, string side, string bottom, string method)
    {
        var levels = Enumerable.Range(0, 5000).Select(level =>
            $"type D{level} {Fill(fork, level)}\ntype L{level} {Fill(side, level + 1)}\ntype R{level} "
            + $"{Fill(side, level + 1)}\n");
        var own = method == "Own()" ? "func (T) Own()" : "";

        Assert.Equal(
            [method], GoTree.ExtractFrom($"type T D0\n{own}\n{string.Concat(levels)}type D5000 {bottom}").Methods);

        static string Fill(string format, int level) => string.Format(null, format, level);
    }
}
