using Understudy.Go.Extraction;
using Understudy.Go.Generation;

namespace Understudy.Go.Tests.Packages;

public class FileSelectionTests
{
    [Theory]
    [InlineData(true, "x_linux.go", "")]
    [InlineData(true, "x_linux_amd64.go", "")]
    [InlineData(true, "windows.go", "")]
    [InlineData(true, "x_unix.go", "")]
    [InlineData(false, "x_windows.go", "")]
    [InlineData(false, "x_windows.pb.go", "")]
    [InlineData(false, "x_linux_arm64.go", "")]
    [InlineData(false, "x_arm64.go", "")]
    [InlineData(false, "x_test.go", "")]
    [InlineData(false, "_x.go", "")]
    [InlineData(false, ".x.go", "")]
    [InlineData(true, "x.go", "//go:build unix && gc && amd64.v1 && go1.24\n")]
    [InlineData(true, "x.go", "/* licence */\n\n//go:build !(windows || ignore)\n")]
    [InlineData(false, "x.go", "//go:build ignore\n")]
    [InlineData(false, "x.go", "\uFEFF//go:build windows\r\n\r\n")]
    [InlineData(true, "x.go", "// +build windows linux,amd64\n\n")]
    [InlineData(false, "x.go", "// +build linux\n// +build !amd64\n\n")]
    [InlineData(true, "x.go", "// +build ignore\n")]
    [InlineData(true, "x.go", "//go:build linux\n// +build ignore\n\n")]
    [InlineData(true, "x.go", "/*\n//go:build ignore\n*/\n")]
    public void A_file_counts_as_it_does_for_go(bool counts, string name, string head)
    {
        using var tree = TreeWith(name, head);

        Assert.Equal(counts, tree.Extract(".", "T").MethodNames.Contains("Extra"));
    }

    [Theory]
    [InlineData("GOOS", "windows", "x_windows.go", "")]
    [InlineData("GOOS", "android", "x_linux.go", "//go:build android\n")]
    [InlineData("GOOS", "ios", "x.go", "//go:build darwin && unix\n")]
    [InlineData("GOARCH", "arm64", "x_arm64.go", "")]
    [InlineData("GOFLAGS", "-mod=mod -tags=a,b", "x.go", "//go:build a && b\n")]
    [InlineData("CGO_ENABLED", "0", "x.go", "//go:build !cgo\n")]
    public void A_setting_brings_a_file_in_from_a_variable_or_the_env_file(
        string key, string value, string name, string head)
    {
        using var tree = TreeWith(name, head);
        tree.Environment["CGO_ENABLED"] = "1";
        Assert.DoesNotContain("Extra", tree.Extract(".", "T").MethodNames);

        tree.Environment[key] = value;
        Assert.Contains("Extra", tree.Extract(".", "T").MethodNames);

        tree.Environment.Remove(key);
        tree.Write("env", $"{key}={value}\n");
        tree.Environment["GOENV"] = tree.At("env");
        Assert.Contains("Extra", tree.Extract(".", "T").MethodNames);
    }

    [Fact]
    public void Tags_that_are_asked_for_replace_those_of_GOFLAGS()
    {
        using var tree = TreeWith("x.go", "//go:build a && !b\n");
        (tree.Environment["GOFLAGS"], tree.Tags) = ("-tags=b", "a");

        Assert.Contains("Extra", tree.Extract(".", "T").MethodNames);
    }

    [Theory]
    [InlineData("1.20", false)]
    [InlineData("1.23", true)]
    public void Release_tags_follow_the_toolchain_or_a_module_that_asks_for_more(string goLine, bool counts)
    {
        using var tree = TreeWith("x.go", "//go:build go1.23\n");
        tree.Add(
            $"-- go.mod --\nmodule example.com/m\ngo {goLine}\n-- ../go/VERSION --\ngo1.22.1\n-- ../go/src/io/io.go "
            + "--\npackage io");
        tree.Environment["GOROOT"] = tree.At("../go");

        Assert.Equal(counts, tree.Extract(".", "T").MethodNames.Contains("Extra"));
    }

    [Fact]
    public void A_cgo_file_needs_cgo_and_its_C_types_are_left_out()
    {
        using var tree = TreeWith("x.go", "");
        tree.Write("c.go", "package m\nimport \"C\"\nfunc (T) Go() {}\nfunc (T) Native() C.int { return 0 }");

        tree.Environment["CGO_ENABLED"] = "0";
        Assert.DoesNotContain("Go", tree.Extract(".", "T").MethodNames);

        tree.Environment["CGO_ENABLED"] = "1";
        var result = tree.Extract(".", "T");
        Assert.Equal(["Go", "Own", "Extra"], result.MethodNames);
        Assert.Contains("C.int is a cgo type", result.Warnings);
    }

    [Fact]
    public void Test_files_are_read_when_named_or_when_the_output_is_a_test_beside_them()
    {
        using var tree = TreeWith("x_test.go", "");
        var toTest = new OutputOptions(tree.Root, "out_test.go", null);

        Assert.Contains("Extra", tree.Extract("x_test.go", "T").MethodNames);
        Assert.Contains(
            "Extra", tree.Run(".", sources => new ExtractRequest(sources, toTest, new ExtractOptions())).MethodNames);
    }

    [Fact]
    public void A_file_selects_its_own_types_and_its_siblings_complete_them()
    {
        using var tree = TreeWith("x.go", "");
        tree.Write("other.go", "package m\ntype Other int\nfunc (Other) Unwanted() {}");

        var result = tree.Run("t.go", sources => new ExtractRequest(sources, tree.Output(null), new ExtractOptions()));

        Assert.Equal(["Own", "Extra"], result.MethodNames);
    }

    [Fact]
    public void An_excluded_file_need_not_be_Go() =>
        Assert.Equal("", ErrorsWith("//go:build ignore\n\npackage {{.Name}}"));

    [Theory]
    [InlineData("//go:build a &&\n\npackage m", "x.go:1:1: malformed //go:build line")]
    [InlineData("package other", "x.go:1:9: package other shares a folder with package m (t.go)")]
    public void A_fault_in_a_sibling_is_reported(string content, string message) =>
        Assert.StartsWith(message, ErrorsWith(content));

    private static string ErrorsWith(string sibling)
    {
        using var tree = TreeWith("x.go", "");
        tree.Write("x.go", sibling);

        return tree.Extract(".", "T").Errors;
    }

    private static GoTree TreeWith(string name, string head)
    {
        var tree = new GoTree("-- t.go --\npackage m\ntype T int\nfunc (T) Own() {}");
        tree.Write(name, $"{head}package m\nfunc (T) Extra() {{}}\n");

        return tree;
    }
}
