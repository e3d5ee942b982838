using System.Text;
using Understudy.Go.Api;

namespace Understudy.Go.Tests.Api;

public sealed class ApiDifferenceTests : IDisposable
{
    private const string Testify = "package mocks\nimport (\"testing\"; \"github.com/stretchr/testify/mock\")\n"
        + "type S struct{ mock.Mock }\ntype S_Get_Call struct{ *mock.Call }\n";

    private const string Gomock = "package mocks\nimport \"go.uber.org/mock/gomock\"\ntype MockS struct{}\n";
    private const string Constructor = "func NewS(t interface{ mock.TestingT; Cleanup(func()) }) *S";
    private const string Plain = "package mocks\nimport \"example.com/m/p\"\n";

    private readonly GoTree _tree = new("""
        -- p/p.go --
        package p
        type Item struct{}
        type Store interface{}
        type Loop = Again
        type Again = Loop
        -- odd/o.go --
        package p
        type Item struct{}
        """);

    public void Dispose() => _tree.Dispose();

    [Theory]
    [InlineData("func F(a p.Item) (n int)", "func F(p.Item) int")]
    [InlineData("type S struct{ ctrl int; calls struct{} }\nvar lockS int", "type S struct{ isgomock struct{} }")]
    [InlineData("type S[T any] struct{}\nfunc (*S[T]) M(T)", "type S[U any] struct{}\nfunc (*S[V]) M(V)")]
    [InlineData("var _ p.Store = nil", "")]
    public void What_no_test_can_depend_on_is_no_difference(string old, string @new) =>
        Assert.Equal("", $"{_tree.Compare(Plain + old, Plain + @new)}");

    [Theory]
    [InlineData("type S struct{ getFunc func() }", "type S struct{}", "drops S.getFunc")]
    [InlineData("", "type S struct{ A int }\nfunc (S) M()", "adds S")]
    [InlineData("func F() []struct{ ID int }", "func F() []struct{ Id int }", "changes F")]
    [InlineData("type S[T any] struct{}", "type S[T comparable] struct{}", "changes S")]
    [InlineData("func F(p.Loop)", "func F(int)", "changes F")]
    [InlineData("const Added = 1", "", "drops Added")]
    [InlineData("var _ p.Renamed = nil", "var _ p.Store = nil", "no longer refers to p.Renamed, which is gone")]
    public void Names_what_differs(string old, string @new, string expected) =>
        Assert.Equal(expected, $"{_tree.Compare(Plain + old, Plain + @new)}");

    [Theory]
    [InlineData("package a", "package b", "is in package b, not a")]
    [InlineData("// +build x,y\n\npackage a", "//go:build x && y\n\npackage a", "")]
    [InlineData("//go:build x\n\npackage a", "package a", "has no build constraint in place of `//go:build x`")]
    [InlineData(
        "package a\nimport \"github.com/golang/mock/gomock\"\nfunc F(*gomock.Call)",
        "package a\nimport \"go.uber.org/mock/gomock\"\nfunc F(*gomock.Call)",
        "imports go.uber.org/mock/gomock in place of github.com/golang/mock/gomock")]
    [InlineData(
        "package a\nimport q \"example.com/m/p\"\nfunc F(q.Item)",
        "package a\nimport . \"example.com/m/p\"\nfunc F(Item)",
        "")]
    [InlineData(
        "package a\nimport \"example.com/m/odd\"\nfunc F(p.Item)",
        "package a\nimport \"example.com/m/p\"\nfunc F(p.Item)",
        "changes F")]
    public void Compares_the_package_the_constraint_and_the_imports_by_meaning(
        string old, string @new, string expected) =>
        Assert.Equal(expected, $"{_tree.Compare(old, @new)}");

    [Theory]
    [InlineData("", Constructor)]
    [InlineData("", "func (*S_Get_Call) RunAndReturn(func()) *S_Get_Call")]
    [InlineData("func NewS(t testing.TB) *S", Constructor)]
    [InlineData("type NewST interface{ mock.TestingT; Cleanup(func()) }\nfunc NewS(t NewST) *S", Constructor)]
    public void What_differs_between_versions_of_mockery_is_no_difference(string old, string @new) =>
        Assert.Equal("", $"{_tree.Compare(Testify + old, Testify + @new)}");

    [Fact]
    public void What_differs_between_versions_of_mockgen_is_no_difference()
    {
        const string Helpers = """
            type R struct{}
            type C struct{ *gomock.Call }
            func (*MockS) EXPECT() *R
            func (*R) Get() *C
            func (*C) Return(int) *C

            """;

        var old = With("_MockSRecorder", "SGetCall") + "func (*MockS) ISGOMOCK() struct{}";
        var current = With("MockSMockRecorder", "MockSGetCall");

        Assert.Equal("", $"{_tree.Compare(old, current)}");
        Assert.Equal("changes SGetCall.Return", $"{_tree.Compare(old, current.Replace("(int)", "(bool)"))}");

        static string With(string recorder, string call) => Gomock + Helpers
            .Replace(" R ", $" {recorder} ").Replace("*R", $"*{recorder}")
            .Replace(" C ", $" {call} ").Replace("*C", $"*{call}");
    }

    [Theory]
    [InlineData("type S struct{}\nfunc (*S) sealed()", "")]
    [InlineData("type S struct{}", "adds S.Store")]
    [InlineData("type S struct{}\nfunc (*S) sealed()\nfunc (*S) Gone()", "drops S.Gone")]
    public void An_embedded_interface_stands_for_its_unexported_methods(string old, string expected) =>
        Assert.Equal(expected, $"{_tree.Compare(Plain + old, Plain + "type S struct{ p.Store }")}");

    [Fact]
    public void The_mock_of_a_marker_interface_counts_only_where_a_test_could_name_it()
    {
        const string Marker = "type isKind struct{ mock.Mock }\nfunc newIsKind() *isKind\nfunc (*isKind) isKind()";

        Assert.True(_tree.Compare(Testify + Marker, Testify).IsNone);

        _tree.Write("mocks/own_test.go", "package mocks");
        Assert.Equal("drops isKind, newIsKind", $"{_tree.Compare(Testify + Marker, Testify)}");
    }

    [Theory]
    [InlineData("// Code generated by MockGen. DO NOT EDIT.\r\n", "mockgen")]
    [InlineData("\uFEFF/* Licence\npackage x */\n//go:build a\n\n// Code generated by mockery v2.2.1.\n", "mockery")]
    [InlineData("// Code generated by moq; DO NOT EDIT.\n", "moq")]
    [InlineData("// Code generated by understudy; DO NOT EDIT.\n// Stands in for mockery v2.\n", "understudy")]
    [InlineData("// Code generated by go-mockgen 1.3; DO NOT EDIT.\n", null)]
    [InlineData("// Code generated by protoc for moq. DO NOT EDIT.\n", null)]
    [InlineData("package p\n// Code generated by MockGen. DO NOT EDIT.\n", null)]
    public void The_header_tells_the_tool(string header, string? tool) =>
        Assert.Equal(tool, GeneratedBy.Of(Encoding.UTF8.GetBytes($"{header}package p\n"))?.Tool);
}
