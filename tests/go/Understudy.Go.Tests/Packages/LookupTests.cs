using System.Runtime.Versioning;
using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;

namespace Understudy.Go.Tests.Packages;

/// <summary>Each copy of the dependency has a method of its own, so a test sees which one was found.</summary>
public sealed class LookupTests : IDisposable
{
    private const string Cache = "../gopath/pkg/mod";

    private readonly GoTree _tree = new("""
        -- p/p.go --
        package p
        import "a.com/Big/lib/sub"
        type T interface{ dep.I }
        """);

    public LookupTests()
    {
        Dependency($"{Cache}/a.com/!big/lib@v1.2.0/sub", "Cached");
        Dependency($"{Cache}/a.com/!big/lib@v1.10.0/sub", "Newer");
        Dependency($"{Cache}/b.com/fork@v0.1.0-!r!c1/sub", "Fork");
        Dependency("../local/sub", "Local");
        _tree.Write("../local/go.mod", "module a.com/Big/lib");
    }

    public void Dispose() => _tree.Dispose();

    [Theory]
    [InlineData("Cached", "")]
    [InlineData(
        "Cached",
        "toolchain go1.99.0\ntool a.com/x\ngodebug (\n\ta=b\n)\nignore ./x\n"
        + "retract [v1.0.0, v1.1.0]\nfuture (\n\tx y\n)")]
    [InlineData("Newer", "require (\n\t\"a.com/Big/lib\" v1.10.0 // indirect\n)")]
    [InlineData("Local", "replace a.com/Big/lib => ../local")]
    [InlineData("Fork", "replace a.com/Big/lib => ../local\nreplace a.com/Big/lib v1.2.0 => b.com/fork v0.1.0-RC1")]
    [InlineData("Cached", "replace a.com/Big/lib v1.0.0 => ../local")]
    [InlineData("Cached", "require a.com/Big v1.0.0\r\n")]
    public void Follows_go_mod(string found, string directives)
    {
        GoMod(directives);

        Assert.Equal(found, Found());
    }

    [Theory]
    [InlineData("Vendored", "1.14", "")]
    [InlineData("Cached", "1.13", "")]
    [InlineData("Vendored", "1.13", "-mod=vendor")]
    [InlineData("Cached", "1.22", "-mod=mod")]
    public void Uses_vendor_when_go_would(string found, string version, string flags)
    {
        GoMod("", version);
        Dependency("vendor/a.com/Big/lib/sub", "Vendored");
        _tree.Environment["GOFLAGS"] = flags;

        Assert.Equal(found, Found());
    }

    [Theory]
    [InlineData("Local", "use (\n\t./m\n\t./local\n)", "")]
    [InlineData("Cached", "use (\n\t./m\n\t./local\n)", "off")]
    [InlineData("Newer", "use ./m\nuse ./other", "")]
    [InlineData("Local", "use ./m\nreplace a.com/Big/lib => ./local", "")]
    [InlineData("Cached", "use ./local", "")]
    public void Follows_go_work(string found, string directives, string gowork)
    {
        GoMod("");
        _tree.Write("../go.work", $"go 1.22\n{directives}\n");
        _tree.Write("../other/go.mod", "module example.com/other\nrequire a.com/Big/lib v1.10.0\n");
        _tree.Environment["GOWORK"] = gowork;

        Assert.Equal(found, Found());
    }

    [Fact]
    public void Honours_GOMODCACHE()
    {
        GoMod("");
        Dependency("../elsewhere/a.com/!big/lib@v1.2.0/sub", "Elsewhere");
        _tree.Environment["GOMODCACHE"] = _tree.At("../elsewhere");

        Assert.Equal("Elsewhere", Found());
    }

    [Fact]
    public void In_GOPATH_mode_the_nearest_vendor_folder_wins()
    {
        _tree.Environment["GO111MODULE"] = "off";
        _tree.Copy(_tree.At("p"), "../gopath/src/c.com/app/p");
        Dependency("../gopath/src/a.com/Big/lib/sub", "OnPath");
        Assert.Equal("OnPath", Found("c.com/app/p"));

        Dependency("../gopath/src/c.com/app/vendor/a.com/Big/lib/sub", "Vendored");
        Assert.Equal("Vendored", Found("c.com/app/..."));
    }

    [Theory]
    [InlineData("a.com/lib/v5", "dep \"a.com/lib/sub\"")]
    [InlineData("a.com/lib/v4", "cannot find the package a.com/lib/v5/sub")]
    public void In_GOPATH_mode_a_major_version_needs_no_folder_if_go_mod_has_it(string module, string expected)
    {
        _tree.Environment["GO111MODULE"] = "off";
        Dependency("../gopath/src/a.com/lib/sub", "M");
        _tree.Write("../gopath/src/a.com/lib/go.mod", $"module {module}");
        _tree.Write(
            "../gopath/src/a.com/lib/lib.go",
            "package lib\nimport \"a.com/lib/v5/sub\"\ntype T interface{ dep.I; N() dep.I }");

        var result = _tree.Extract("a.com/lib", "T");

        Assert.Contains(expected, result.Code + result.Errors);
    }

    [Fact]
    public void The_standard_library_sees_its_own_vendor_folder()
    {
        _tree.Copy(_tree.At("p"), "../go/src/net/p");
        Dependency("../go/src/vendor/a.com/Big/lib/sub", "InGoRoot");
        _tree.Environment["GOROOT"] = _tree.At("../go");

        Assert.Equal("InGoRoot", Found("net/p"));
    }

    [Fact]
    public void A_type_from_a_newer_Go_stops_only_what_needs_its_declaration()
    {
        GoMod("", "1.30");
        _tree.Add("-- ../go/VERSION --\ngo1.21.0\n-- ../go/src/io/io.go --\npackage io");
        _tree.Write("p/p.go", "package p\nimport \"io\"\ntype Kind = io.Kind\ntype T interface{ M(io.Kind) }");
        _tree.Environment["GOROOT"] = _tree.At("../go");

        var all = _tree.Run("./p", sources => new MockRequest(sources, _tree.Output(null), new MoqStyle()));

        Assert.Contains("type TMock struct", all.Code);
        Assert.Contains("go1.21.0 has no io.Kind; install a newer Go", _tree.Mock("./p", "Kind").Errors);
    }

    [Fact]
    public void A_downloaded_toolchain_supplies_the_library_of_a_module_that_asks_for_it()
    {
        var host = $"{GoEnvironment.HostOS}-{GoEnvironment.HostArchitecture}";
        _tree.Write(
            $"{Cache}/golang.org/toolchain@v0.0.1-go1.24.0.{host}/src/io/io.go",
            "package io\ntype T interface{ New() }");
        _tree.Add("-- ../go/VERSION --\ngo1.21.0\n-- ../go/src/io/io.go --\npackage io\ntype T interface{ Old() }");
        _tree.Environment["GOROOT"] = _tree.At("../go");

        Assert.Equal("New", Found("io"));
    }

    [Theory]
    [InlineData("require a.com/Big/lib v1.99.0", "a.com/Big/lib@v1.99.0 is not downloaded; run `go mod download`")]
    [InlineData("replace a.com/Big/lib => ./gone", "which does not exist; fix the replace")]
    public void Says_how_to_get_a_missing_module(string directives, string remedy)
    {
        GoMod(directives);
        var errors = _tree.Extract("./p", "T").Errors;

        Assert.StartsWith("p/p.go:2:8: cannot find the package a.com/Big/lib/sub", errors);
        Assert.Contains(remedy, errors);
    }

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void Asks_go_once_and_only_for_what_files_do_not_tell()
    {
        _tree.Write(
            "../bin/go",
            $"#!/bin/sh\necho \"$1 $GOPROXY\" >> '{_tree.At("../asked")}'\necho '{_tree.At("../local/sub")}'\n");
        File.SetUnixFileMode(_tree.At("../bin/go"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        _tree.Write("../src/io/io.go", "package io");
        _tree.Write("p/q.go", "package p\nimport \"a.com/Big/lib/sub\"\ntype U interface{ T; dep.I }");
        _tree.Environment["PATH"] = _tree.At("../bin");

        Assert.Equal(["Local"], _tree.Extract("./p", "U").MethodNames);
        Assert.Equal("list off\n", _tree.Read("../asked"));

        GoMod("");
        Assert.Equal("Cached", Found());
        Assert.Equal("list off\n", _tree.Read("../asked"));
    }

    [Fact]
    public void An_import_that_no_signature_needs_is_never_opened()
    {
        _tree.Add("""
            -- broken/b.go --
            not Go
            -- q/q.go --
            package q
            import ("a.com/absent"; "example.com/m/broken"; "context")
            type T struct{ a absent.A; b broken.B }
            func (T) hidden(absent.A) {}
            func (T) M(context.Context) {}
            """);

        Assert.Equal(["M(context.Context)"], _tree.Extract("./q", "T").Methods);
    }

    [Fact]
    public void Without_Go_only_a_standard_declaration_is_out_of_reach()
    {
        Assert.Equal(
            ["M(*rand.Rand)"],
            GoTree.ExtractFrom("import \"math/rand/v2\"\ntype T int\nfunc (T) M(*rand.Rand)").Methods);
        Assert.Contains(
            "install Go or set GOROOT", GoTree.MockFrom("import \"io\"\ntype I interface{ io.Reader }").Errors);
    }

    [Theory]
    [InlineData("module a b", "go.mod:1:1: malformed module directive")]
    [InlineData("module m\nrequire (\n", "go.mod:2:1: this require block lacks its ')'")]
    [InlineData("go 1.22", "go.mod:1:1: the module directive is missing")]
    public void Reports_a_malformed_go_mod(string content, string message)
    {
        _tree.Write("go.mod", content);

        Assert.StartsWith(message, _tree.Extract("./p", "T").Errors);
    }

    private void Dependency(string directory, string method) =>
        _tree.Write($"{directory}/dep.go", $"package dep\ntype I interface{{ {method}() }}\n");

    private void GoMod(string directives, string version = "1.22") =>
        _tree.Write("go.mod", $"module example.com/m\ngo {version}\nrequire a.com/Big/lib v1.2.0\n{directives}\n");

    private string Found(string source = "./p") => Assert.Single(_tree.Extract(source, "T").MethodNames);
}
