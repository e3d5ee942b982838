namespace Understudy.Cli.Tests;

public sealed class ExtractFunctionsTests : IDisposable
{
    private readonly GoProject _project = new("""
        -- disk/d.go --
        package disk
        import "io"
        type Mode int
        type secret int
        // Open opens.
        func Open(disk string, io Mode, Open ...int) (r io.Reader, err error) { return }
        func Sync(_ int, _ string) {}
        func Peek() secret { return 0 }
        func Map[T any](T) {}
        func hidden() {}
        func (Mode) Method() {}
        -- disk/d_test.go --
        package disk
        func Helper() {}
        -- cmd/main.go --
        package main
        func Run() {}
        func main() {}
        -- empty/e.go --
        package empty
        """);

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Writes_an_interface_that_can_be_mocked_and_its_adapter()
    {
        _project.Write("understudy.yaml", """
            version: 1
            extract:
              - { source: ./disk, functions: true, output: sys/disk.go }
              - { source: ./disk, functions: true, name: API, adapter: Real, exclude: [Sync], output: disk/api.go }
              - { source: [os, path, net/http], functions: true, output: "std/{package}.go" }
            mock:
              - { source: ./sys, output: sys/mock.go }
            """);
        _project.Write("sys/doc.go", "package sys\n");

        var result = _project.Run("generate");

        result.Succeeded();
        Assert.Contains("disk.Peek is left out: disk.secret is unexported", result.Error);
        Assert.Contains("disk.Map is left out: it has type parameters", result.Error);
        Assert.Contains("\t// Open opens.\n", _project.Read("sys/disk.go"));
        Assert.DoesNotMatch("hidden|Method|Helper", _project.Read("sys/disk.go"));
        Assert.DoesNotContain("Sync", _project.Read("disk/api.go"));
        _project.Run("generate --check").Succeeded();
        _project.RequireCompiles(
            "sys",
            "sys",
            "\"example.com/m/disk\"; \"example.com/m/std\"",
            "_ = []IDisk{DiskAdapter{}, &IDiskMock{}}; disk.API(disk.Real{}).Peek(); "
            + "std.IOs(std.OsAdapter{}).Getpid()");
    }

    [Theory]
    [InlineData("path -t Join,Base -o sys/path.go", "types: [Join, Base]")]
    [InlineData("./disk --name API --adapter Real --no-docs -o disk/api.go", "adapter: Real")]
    public void Adopt_writes_its_entry(string line, string key)
    {
        _project.Run($"extract --functions {line}").Succeeded();

        _project.Run("adopt").Succeeded();

        Assert.Contains(key, _project.Read("understudy.yaml"));
        _project.Run("generate --check").Succeeded();
    }

    [Theory]
    [InlineData("./disk --functions -t Opn", "no exported function Opn; did you mean Open?")]
    [InlineData("./disk --functions -t Map", "type parameters")]
    [InlineData("./empty --functions", "no exported function")]
    [InlineData("./cmd --functions -o x/x.go", "package main")]
    [InlineData("unsafe --functions", "built into the compiler")]
    [InlineData("./disk --functions --name Mode -o disk/x.go", "is taken")]
    [InlineData("./disk --functions --private", "is for types")]
    [InlineData("./disk --functions -o {type}.go", "use {package}")]
    [InlineData("./disk --adapter X", "belongs to functions")]
    public void Refuses_what_it_cannot_do(string line, string message)
    {
        var result = _project.Run($"extract {line}");

        Assert.NotEqual(0, result.Code);
        Assert.Contains(message, result.Error);
    }
}
