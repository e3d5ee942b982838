namespace Understudy.Go.Tests.Syntax;

public class GrammarTests
{
    [Theory]
    [InlineData("()")]
    [InlineData("(a, b int, c ...string) (n, m int, err error)")]
    [InlineData("(int, string) (bool, error)")]
    [InlineData("(G[int], G[G[string]]) G[int]")]
    [InlineData("(a [2]int, b []G[int], c, d [2][3]G[int])")]
    [InlineData("(_ int, _ ...func(...int))")]
    [InlineData("(chan<- chan int, <-chan <-chan int, chan (<-chan int), chan<- <-chan int)")]
    [InlineData("(func() func(int) error) func()")]
    [InlineData("(map[[2]int]map[string]*[]*int)")]
    [InlineData("(struct{}, interface{}, any, struct{ X int }, interface{ M() })")]
    [InlineData("(größe int, 名前 string, 𝒳 bool)")]
    public void A_signature_comes_back_as_written(string signature) =>
        Assert.Equal([$"M{signature}"], Methods($"type G[X any] int; type T int; func (T) M{signature} {{}}"));

    [Theory]
    [InlineData("(\n\ta int, // one\n\t/* two */ b (string),\n) (\n\t(error),\n)", "(a int, b string) error")]
    [InlineData("(f (func()), g G[int,],)", "(f func(), g G[int])")]
    [InlineData("() (int)", "() int")]
    public void Layout_and_spare_brackets_are_dropped(string written, string printed) =>
        Assert.Equal([$"M{printed}"], Methods($"type G[X any] int; type T int; func (T) M{written} {{}}"));

    [Theory]
    [InlineData("[P any]", "[P any]")]
    [InlineData("[P, Q any]", "[P, Q any]")]
    [InlineData("[P *C,]", "[P interface{ *C }]")]
    [InlineData("[P *[]int]", "[P interface{ *[]int }]")]
    [InlineData("[P *C | ~int]", "[P interface{ *C | ~int }]")]
    [InlineData("[P *C, Q any]", "[P *C, Q any]")]
    [InlineData("[P ([]int)]", "[P []int]")]
    [InlineData("[P []E, E ~int | ~string]", "[P []E, E ~int | ~string]")]
    [InlineData("[P interface{ *C }]", "[P interface{ *C }]")]
    [InlineData("[_ any]", "[T any]")]
    public void These_are_type_parameters(string written, string printed)
    {
        var receiver = string.Join(", ", printed.Split(',').Select(_ => "_"));
        var code = GoTree.ExtractFrom($"type C int\ntype T{written} struct{{}}\nfunc (T[{receiver}]) M() {{}}").Code;

        Assert.Contains($"type IT{printed} interface {{", code);
    }

    [Theory]
    [InlineData("[P]")]
    [InlineData("[P * C]")]
    [InlineData("[P *C]")]
    [InlineData("[P + 1]")]
    [InlineData("[len([2]int{})]")]
    [InlineData("[int(P)]")]
    [InlineData("[P*C | 1]")]
    public void These_are_array_lengths(string written) => Assert.Contains(
        "type IT interface {", GoTree.ExtractFrom($"const P, C = 2, 3\ntype T {written}int\nfunc (T) M() {{}}").Code);

    [Theory]
    [InlineData("func f() { _ = \"}\\\"}\" + `}\n\\` + string('}') + string('\\'') }")]
    [InlineData("func f() { /* } */ // }\n _ = 4 / 2 }")]
    [InlineData("func f() struct{ A int } { return struct{ A int }{} }")]
    [InlineData("func f(x int) int\nfunc g[X ~int, Y any]() {}")]
    [InlineData("var a, b = map[string]func(){\"(\": func() {}}, []int{\n1,\n}")]
    [InlineData("var x = 1 +\n2 -\n-3\nvar y struct{ A int }\nvar z = <-c")]
    [InlineData("const (\nA, B = iota, 1e+3\nC, D\n)\nconst E = 0x1p-2; const ()")]
    [InlineData("var v = x /* a comment of\ntwo lines ends the statement */ var w = 2")]
    [InlineData("type (\nA = int; B struct{ A; *C `x`; G[int]; a, b [2]int }\n)\ntype C int; type G[X any] int")]
    public void Bodies_and_values_are_passed_over(string between) =>
        Assert.Equal(
            ["Before()", "After()"], Methods($"type T int\nfunc (T) Before() {{}}\n{between}\nfunc (T) After() {{}}"));

    [Fact]
    public void A_generic_alias_is_written_as_it_is_and_can_be_embedded()
    {
        var code = GoTree.MockFrom("""
            type Set[K comparable] = map[K]struct{}
            type Source[K comparable] interface{ All() Set[K] }
            type Named[K comparable] = Source[K]
            type I interface{ Named[string] }
            """).Code;

        Assert.Contains("func (m *IMock) All() Set[string] {", code);
    }

    [Fact]
    public void A_method_with_type_parameters_is_left_out_with_a_warning()
    {
        var result = GoTree.ExtractFrom(
            "type T int\nfunc (T) Map[U any](f func() U) U { return f() }\nfunc (T) Len() int");

        Assert.Equal(["Len() int"], result.Methods);
        Assert.StartsWith("p/p.go:3:10: T.Map is left out: it has type parameters of its own", result.Warnings);
    }

    private static string[] Methods(string declarations) => GoTree.ExtractFrom(declarations).Methods;
}
