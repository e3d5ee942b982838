using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;

namespace Understudy.Go.Tests.Packages;

/// <summary>The member m requires x.com/x v1.0.0. Each copy of x has a method of its own.</summary>
public sealed class WorkspaceTests : IDisposable
{
    private const string Cache = "../gopath/pkg/mod";

    private readonly GoTree _tree = new("""
        -- ../go.work --
        go 1.22
        use ./m
        use ./other
        -- go.mod --
        module example.com/m
        go 1.22
        require x.com/x v1.0.0
        -- p/p.go --
        package p
        import "x.com/x"
        type T interface{ x.I }
        type I interface{ M(int) }
        -- ../other/go.mod --
        module example.com/other
        go 1.22
        require y.com/y v1.0.0
        -- ../other/q/q.go --
        package q
        type I interface{ M(int) }
        """);

    public WorkspaceTests()
    {
        Copy($"{Cache}/x.com/x@v1.0.0", "Named");
        Copy($"{Cache}/x.com/x@v1.1.0", "Raised");
    }

    public void Dispose() => _tree.Dispose();

    [Theory]
    [InlineData("Raised", "go 1.22\nrequire x.com/x v1.1.0", "")]
    [InlineData("Named", "go 1.22\nrequire x.com/x v0.9.0", "")]
    [InlineData("Named", "go 1.22\nrequire z.com/z v1.0.0", "go 1.22\nrequire x.com/x v1.1.0")]
    [InlineData("Raised", "go 1.16\nrequire z.com/z v1.0.0", "go 1.22\nrequire x.com/x v1.1.0")]
    [InlineData("Named", "require (", "")]
    public void A_dependency_of_one_member_raises_what_another_requires(string found, string y, string z)
    {
        GoMod("y.com/y", "v1.0.0", y);
        GoMod("z.com/z", "v1.0.0", z);

        Assert.Equal(found, Found());
    }

    [Fact]
    public void A_version_that_was_raised_brings_its_own_requirements()
    {
        _tree.Write("go.mod", "module example.com/m\ngo 1.22\nrequire x.com/x v1.0.0\nrequire z.com/z v1.0.0\n");
        GoMod("y.com/y", "v1.0.0", "go 1.22\nrequire z.com/z v1.5.0");
        GoMod("z.com/z", "v1.5.0", "go 1.22\nrequire x.com/x v1.1.0");

        Assert.Equal("Raised", Found());
    }

    [Theory]
    [InlineData("Vendored", "## workspace\n", "")]
    [InlineData("Named", "# x.com/x v1.0.0\n", "")]
    [InlineData("Named", null, "")]
    [InlineData("Named", "## workspace\n", "off")]
    [InlineData("Vendored", "# x.com/x v1.0.0\n", "off")]
    public void The_list_in_a_vendor_folder_says_whose_it_is(string found, string? list, string gowork)
    {
        _tree.Write("go.work", "go 1.22\nuse .\n");
        _tree.Write(list is null ? "vendor/README" : "vendor/modules.txt", list ?? "");
        Copy("vendor/x.com/x", "Vendored");
        _tree.Environment["GOWORK"] = gowork;

        Assert.Equal(found, Found());
    }

    [Fact]
    public void A_member_gets_the_same_text_with_and_without_its_workspace()
    {
        _tree.Write("go.mod", "module example.com/m\ngo 1.22\nrequire go.uber.org/mock v0.6.0 // indirect\n");
        _tree.Write("../other/go.mod", "module example.com/other\ngo 1.16\nrequire github.com/golang/mock v1.6.0\n");

        var (young, old) = (Gomock("./p"), Gomock("../other/q"));
        _tree.Environment["GOWORK"] = "off";

        Assert.Equal((young, old), (Gomock("./p"), Gomock("../other/q")));
        Assert.All(["go.uber.org/mock/gomock", "(arg0 any)"], text => Assert.Contains(text, young));
        Assert.All(["github.com/golang/mock/gomock", "(arg0 interface{})"], text => Assert.Contains(text, old));
    }

    [Fact]
    public void The_pattern_work_matches_the_packages_of_every_member()
    {
        var result = _tree.Run("work", sources =>
            new MockRequest(sources, _tree.Output(null), new MoqStyle()) { Targets = [new("I")] });

        Assert.All(["package p\n", "package q\n"], clause => Assert.Contains(clause, result.Code));
        Assert.Contains("pattern all is not supported here; use ./...", _tree.Mock("all", "I").Errors);
    }

    private string Gomock(string source) => _tree.Mock(source, "I", style: new GomockStyle()).Code;

    private void GoMod(string module, string version, string directives) =>
        _tree.Write($"{Cache}/cache/download/{module}/@v/{version}.mod", $"module {module}\n{directives}\n");

    private void Copy(string directory, string method) =>
        _tree.Write($"{directory}/x.go", $"package x\ntype I interface{{ {method}() }}\n");

    private string Found() => Assert.Single(_tree.Extract("./p", "T").MethodNames);
}
