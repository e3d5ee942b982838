using System.Text;

namespace Understudy.Go.Tests.Syntax;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("func f() {\n", "2:10: syntax error: this '{' is never closed")]
    [InlineData("func f() { _ = \"a\n}", "2:16: syntax error: this string is never closed")]
    [InlineData("var x = `a", "2:9: syntax error: this raw string is never closed")]
    [InlineData("/* a", "2:1: syntax error: this comment is never closed")]
    [InlineData("func f(a int b int) {}", "2:14: syntax error: expected ',' or ')', found 'b'")]
    [InlineData("func f(a int, string) {}", "2:7: syntax error: named and unnamed parameters are mixed")]
    [InlineData("func f(a int, *T, b int) {}", "2:7: syntax error: named and unnamed parameters are mixed")]
    [InlineData("func f(a ...int, b int) {}", "2:18: syntax error: only the last parameter can be variadic")]
    [InlineData("func f(a int\n) {}", "2:13: syntax error: expected ',' or ')', found a line end")]
    [InlineData("func (a, b T) f() {}", "2:6: syntax error: a method needs exactly one receiver")]
    [InlineData("type T struct { a int b int }", "2:23: syntax error: expected a line end or '}', found 'b'")]
    [InlineData("type I interface { M( }", "2:23: syntax error: expected a parameter or ')', found '}'")]
    [InlineData("x := 1", "2:1: syntax error: expected a declaration")]
    [InlineData("var x =\ntype T int", "3:1: syntax error: expected a value, found 'type'")]
    [InlineData("type T int\nimport \"io\"", "3:1: syntax error: imports must come before")]
    [InlineData("type T\u00A0int", "2:7: syntax error: the character U+00A0")]
    [InlineData("<<<<<<< HEAD", "2:1: syntax error: expected a declaration")]
    public void Names_the_place_and_the_cause(string declarations, string message) =>
        Assert.StartsWith($"p/p.go:{message}", GoTree.ExtractFrom(declarations).Errors);

    public static TheoryData<byte[], string> BadEncodings => new()
    {
        { [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("package p")], "1:1: the file is UTF-16" },
        { Encoding.BigEndianUnicode.GetBytes("package p"), "1:1: the file is UTF-16" },
        { Encoding.Latin1.GetBytes("package p\n// café"), "2:7: invalid UTF-8 (byte 0xE9)" },
        { "package p\n// a\0"u8.ToArray(), "2:5: a NUL byte" },
    };

    [Theory]
    [MemberData(nameof(BadEncodings))]
    public void Names_an_encoding_that_Go_refuses(byte[] content, string message)
    {
        using var tree = new GoTree();
        tree.Write("p.go", content);

        Assert.StartsWith($"p.go:{message}", tree.Extract(".", "T").Errors);
    }

    [Theory]
    [InlineData("type T ", "*", "int")]
    [InlineData("type T ", "func() ", "")]
    [InlineData("type T ", "struct{ a ", "")]
    [InlineData("type T [", "(", "1]int")]
    [InlineData("type T [", "1+", "1]int")]
    [InlineData("type T [a", ".b", "]int")]
    public void Refuses_endless_nesting(string start, string repeated, string end) => Assert.Contains(
        "nested more than 250 deep",
        GoTree.ExtractFrom(start + string.Concat(Enumerable.Repeat(repeated, 200_000)) + end).Errors);

    [Fact]
    public void Nesting_below_the_limit_works()
    {
        var type = $"{string.Concat(Enumerable.Repeat("[]*", 120))}int";

        Assert.Equal([$"M() {type}"], GoTree.ExtractFrom($"type T int\nfunc (T) M() {type}").Methods);
    }

    [Fact]
    public void Refuses_a_file_over_the_size_limit_without_reading_it()
    {
        using var tree = new GoTree();
        using (var file = File.Create(tree.At("p.go")))
        {
            file.SetLength(1L << 32);
        }

        Assert.Contains("over 128 MB", tree.Extract(".", "T").Errors);
    }
}
