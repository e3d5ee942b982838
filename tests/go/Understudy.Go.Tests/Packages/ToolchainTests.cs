using System.Runtime.Versioning;
using Understudy.Go.Packages;

namespace Understudy.Go.Tests.Packages;

/// <summary>Each stub of a Go release gives io.T a method of its own, so a test sees which one was read.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class ToolchainTests : IDisposable
{
    private readonly GoTree _tree = new();

    public ToolchainTests()
    {
        var host = $"{GoEnvironment.HostOS}-{GoEnvironment.HostArchitecture}";

        Release("../go", "go1.26.8", "Installed");
        Release($"../gopath/pkg/mod/golang.org/toolchain@v0.0.1-go1.27.3.{host}", "go1.27.3", "Downloaded");
        Release($"../gopath/pkg/mod/golang.org/toolchain@v0.0.1-go1.25.1.{host}", "go1.25.1", "Older");
        _tree.Environment["GOROOT"] = _tree.At("../go");
    }

    public void Dispose() => _tree.Dispose();

    [Theory]
    [InlineData("go1.27.3", "", "Downloaded")]
    [InlineData("go1.25.1", "", "Older")]
    [InlineData("go1.27.3+auto", "", "Downloaded")]
    [InlineData("go1.27.3+auto", "toolchain go1.26.8", "Downloaded")]
    [InlineData("go1.27.3+auto", "toolchain default", "Downloaded")]
    [InlineData("go1.26.8", "toolchain go1.27.3", "Installed")]
    [InlineData("local", "toolchain go1.27.3", "Installed")]
    [InlineData("go1.26.8+auto", "toolchain go1.27.3", "Downloaded")]
    [InlineData("auto", "toolchain go1.27.3", "Downloaded")]
    [InlineData("auto", "toolchain go1.25.1", "Installed")]
    [InlineData("auto", "go 1.27.3\ntoolchain go1.27rc1", "Downloaded")]
    [InlineData("go1.26.8+auto", "go 1.27.3", "Downloaded")]
    [InlineData("local+auto", "go 1.27.3", "Downloaded")]
    [InlineData("path", "go 1.27.3", "Installed")]
    [InlineData("go1.99.0", "", "Installed")]
    public void GOTOOLCHAIN_and_go_mod_choose_the_release(string setting, string directives, string found)
    {
        _tree.Write("go.mod", $"module example.com/m\ngo 1.19\n{directives}\n");
        _tree.Environment["GOTOOLCHAIN"] = setting;

        Assert.Equal(found, Found());
    }

    [Fact]
    public void The_installed_root_gives_the_default_of_GOTOOLCHAIN()
    {
        _tree.Write("go.mod", "module example.com/m\ngo 1.27.3\n");
        Assert.Equal("Downloaded", Found());

        _tree.Write("../go/go.env", "# defaults\nGOTOOLCHAIN=local\n");
        Assert.Equal("Installed", Found());

        _tree.Environment["GOTOOLCHAIN"] = "auto";
        Assert.Equal("Downloaded", Found());
    }

    [Fact]
    public void In_path_mode_a_program_named_after_the_release_is_asked()
    {
        Release("../sdk", "go1.27.3", "OnPath");
        Program("../bin/go1.27.3", $"echo '{_tree.At("../sdk")}'");
        (_tree.Environment["PATH"], _tree.Environment["GOTOOLCHAIN"]) = (_tree.At("../bin"), "go1.27.3+path");

        Assert.Equal("OnPath", Found());
    }

    [Fact]
    public void A_shim_is_asked_in_the_module_and_a_src_folder_beside_it_is_not_Gos()
    {
        Program("../usr/bin/go", $"[ -f .tool-versions ] && echo '{_tree.At("../go")}'");
        _tree.Write("../usr/src/linux/README", "");
        _tree.Write(".tool-versions", "golang 1.26.8");
        _tree.Environment.Remove("GOROOT");
        _tree.Environment["PATH"] = _tree.At("../usr/bin");

        Assert.Equal("Installed", Found());
    }

    [Theory]
    [InlineData(true, "goexperiment.greenteagc && goexperiment.dwarf5 && goexperiment.regabiargs", "")]
    [InlineData(false, "goexperiment.jsonv2", "")]
    [InlineData(true, "goexperiment.jsonv2", "GOEXPERIMENT=jsonv2")]
    [InlineData(true, "goexperiment.jsonv2 && go1.27", "GOTOOLCHAIN=go1.27.3")]
    [InlineData(false, "goexperiment.jsonv2", "GOTOOLCHAIN=go1.27.3 GOEXPERIMENT=nojsonv2")]
    [InlineData(false, "go1.26", "GOTOOLCHAIN=go1.25.1")]
    [InlineData(false, "goexperiment.dwarf5", "GOOS=darwin")]
    [InlineData(false, "goexperiment.regabiargs", "GOARCH=386")]
    [InlineData(true, "!goexperiment.dwarf5 && goexperiment.arenas", "GOEXPERIMENT=none,arenas")]
    [InlineData(true, "goexperiment.regabiwrappers", "GOEXPERIMENT=none")]
    [InlineData(true, "amd64.v2 && !amd64.v4", "GOAMD64=v3")]
    [InlineData(true, "arm64.v8.0 && !arm64.v8.1", "GOARCH=arm64")]
    [InlineData(true, "arm64.v9.0 && arm64.v8.6 && !arm64.v8.7", "GOARCH=arm64 GOARM64=v9.1,crypto")]
    [InlineData(true, "arm.5 && arm.7", "GOARCH=arm")]
    [InlineData(true, "386.sse2", "GOARCH=386")]
    [InlineData(true, "ppc64le.power8 && !ppc64le.power9", "GOARCH=ppc64le")]
    [InlineData(true, "riscv64.rva20u64", "GOARCH=riscv64")]
    [InlineData(true, "wasm.satconv && wasm.signext", "GOARCH=wasm")]
    public void The_release_and_the_target_set_tags(bool holds, string constraint, string variables)
    {
        _tree.Write("p/p.go", "package p\ntype T int\nfunc (T) Always()");
        _tree.Write("p/q.go", $"//go:build {constraint}\n\npackage p\nfunc (T) Tagged()");

        foreach (var pair in variables.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            _tree.Environment[pair.Split('=')[0]] = pair.Split('=')[1];
        }

        Assert.Equal(holds, _tree.Extract("./p", "T").MethodNames.Contains("Tagged"));
    }

    [Theory]
    [InlineData("1.24", "uuid", "")]
    [InlineData("1.99", "future", "")]
    [InlineData("1.24", "future", "check the spelling")]
    public void A_package_of_a_newer_Go_may_be_mentioned(string version, string package, string error)
    {
        _tree.Write("go.mod", $"module example.com/m\ngo {version}\n");
        _tree.Write("p/p.go", $"package p\nimport \"{package}\"\ntype I interface{{ M({package}.ID) }}");

        var result = _tree.Mock("./p", "I");

        Assert.Equal(error, result.Errors.Split("; ")[^1]);
        Assert.Equal(error == "", result.Code.Contains($"{package}.ID"));
    }

    private void Release(string root, string version, string method)
    {
        _tree.Write($"{root}/VERSION", $"{version}\ntime 2026\n");
        _tree.Write($"{root}/src/io/io.go", $"package io\ntype T interface{{ {method}() }}");
    }

    private void Program(string path, string script)
    {
        _tree.Write(path, $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(_tree.At(path), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    private string Found() => Assert.Single(_tree.Extract("io", "T").MethodNames);
}
