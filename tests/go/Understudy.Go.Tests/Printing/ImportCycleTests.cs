namespace Understudy.Go.Tests.Printing;

public sealed class ImportCycleTests : IDisposable
{
    private readonly GoTree _tree = new("""
        -- model/model.go --
        package model
        type Book struct{}
        type Box[T any] struct{}
        type Page = Book
        -- p/p.go --
        package p
        import "example.com/m/model"
        const Size = 4
        type (Book = model.Book; Books = []Book; Box[T any] = model.Box[T]; hidden int; Shown = hidden)
        type I interface {
            A(map[string]*Book, Books, Box[Book], model.Page, [Size]byte)
        }
        type J interface{ A(Shown, struct{ Book }) }
        """);

    public void Dispose() => _tree.Dispose();

    [Theory]
    [InlineData("-- p/p_test.go --\npackage p\nimport _ \"example.com/m/mocks\"")]
    [InlineData(
        "-- p/p_test.go --\npackage p\nimport _ \"example.com/m/kit\"\n"
        + "-- kit/kit.go --\npackage kit\nimport _ \"example.com/m/mocks\"")]
    public void An_alias_or_a_constant_that_would_close_a_cycle_is_written_out(string files)
    {
        _tree.Add(files);

        var code = _tree.Mock("./p", "I", "mocks").Code;

        Assert.Contains(
            "A(arg0 map[string]*model.Book, arg1 []model.Book, arg2 model.Box[model.Book], arg3 model.Page, "
            + "arg4 [4]byte)",
            code);
        Assert.DoesNotContain("example.com/m/p\"", code);
        Assert.Contains("A(arg0 p.Shown, arg1 struct{ p.Book })", _tree.Mock("./p", "J", "mocks").Code);
    }

    [Fact]
    public void An_external_test_closes_no_cycle()
    {
        _tree.Write("p/p_test.go", "package p_test\nimport _ \"example.com/m/mocks\"");

        Assert.Contains(
            "A(arg0 map[string]*p.Book, arg1 p.Books, arg2 p.Box[p.Book], arg3 model.Page, arg4 [p.Size]byte)",
            _tree.Mock("./p", "I", "mocks").Code);
    }
}
