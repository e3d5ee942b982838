namespace Understudy.Go.Tests.Types;

public class ArrayLengthTests
{
    private const string Declarations = """
        import "unsafe"
        const ( zero = iota; one; _; three )
        const ( a, b = iota * 10, iota + 1; c, d )
        const half = 0.5
        const typed float64 = 3
        const word = "né" + `x`
        type small uint8
        type padded struct{ a byte; b int64; c [3]int16; d struct{} }
        var table = [...]string{"a", 4: "b", "c"}
        var grid [7]padded
        type T int
        """;

    [Theory]
    [InlineData("three", 3)]
    [InlineData("c + d", 12)]
    [InlineData("0x1F + 0o17 + 017 + 0b11 + 1_000", 1064)]
    [InlineData("1<<three | 1&^zero ^ 2", 11)]
    [InlineData("7 / 2 * 2 + 7 % 4", 9)]
    [InlineData("7 / 2.0 * 2", 7)]
    [InlineData("4 * half + 1e2 + 0x1p-1*2", 103)]
    [InlineData("int(typed / 2 * 2)", 3)]
    [InlineData("'a' + '\\n' + '\\u00e9' + '\\x01'", 341)]
    [InlineData("len(word) + len(\"\\x00\\u00e9\")", 7)]
    [InlineData("^small(1)", 254)]
    [InlineData("32 << (^uint(0) >> 63)", 64)]
    [InlineData("-(^three)", 4)]
    [InlineData("1 << 100 >> 98", 4)]
    [InlineData("max(one, three, 2) + min(5, 4)", 7)]
    [InlineData("len(table) + cap(grid)", 13)]
    [InlineData("len(padded{}.c)", 3)]
    [InlineData("unsafe.Sizeof(padded{}) + unsafe.Alignof(int32(0))", 28)]
    [InlineData("unsafe.Sizeof(grid)", 168)]
    public void A_length_that_cannot_be_named_is_worked_out(string expression, int length) =>
        Assert.Equal([$"M([{length}]byte)"], Extract(expression).Methods);

    [Fact]
    public void A_constant_that_can_be_named_keeps_its_name()
    {
        Assert.Equal(["M([p.Size]byte)"], Extract("Size", "const Size = 4").Methods);
        Assert.Equal(["M([three]byte)"], GoTree.ExtractFrom($"{Declarations}\nfunc (T) M([three]byte)").Methods);
    }

    [Theory]
    [InlineData("1 / zero")]
    [InlineData("half")]
    [InlineData("1 << 1000000000000")]
    [InlineData("unsafe.Offsetof(grid[0].b)")]
    public void One_that_cannot_be_worked_out_leaves_its_method_out(string expression) =>
        Assert.Contains(
            "T.M is left out: the length of an array in it cannot be worked out", Extract(expression).Warnings);

    [Theory]
    [InlineData("const x = y + 1\nconst y = x", "constant cycle")]
    [InlineData("", "unknown constant x")]
    public void A_wrong_constant_is_an_error(string more, string message) =>
        Assert.Contains(message, Extract("x", more).Errors);

    private static Generated Extract(string length, string more = "") =>
        GoTree.ExtractFrom($"{Declarations}\n{more}\nfunc (T) M([{length}]byte)", "out");
}
