namespace Understudy.Release.Tests;

/// <summary>Runs scripts/test-go, as the hosted job does, but with the system's libraries in place of downloads.</summary>
public sealed class GoRuntimesScriptTests : IDisposable
{
    private static readonly string Libraries =
        Environment.GetEnvironmentVariable("UNDERSTUDY_TEST_GOPATH") ?? "/usr/share/gocode";

    private readonly TempTree _tree = new();

    public GoRuntimesScriptTests()
    {
        _tree.Write("m/go.mod", "module example.com/m\n\ngo 1.19\n");

        Provide("go.uber.org/mock", from: "github.com/golang/mock");
        Provide("github.com/stretchr/testify");
        Provide("github.com/stretchr/objx");
        Provide("github.com/davecgh/go-spew");
        Provide("github.com/pmezard/go-difflib");
        Provide("gopkg.in/yaml.v3", version: "v3.0.0");
    }

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void The_native_executable_s_mocks_pass_in_every_style()
    {
        // CompilerJudgedTests gives this Go the other cases.
        var variables = new Dictionary<string, string>
        {
            ["UNDERSTUDY_CASES"] = "same-base-imports",
            ["GOPROXY"] = "off",
            ["GOFLAGS"] = "",
            ["GOGC"] = "800",
        };
        var script = Path.Join(TempTree.Repository, "scripts/test-go");

        var output = Shell.Run(_tree.Root, variables, script, Distribution.Executable, "m").Succeeded();

        // The executable lists its styles, so that the script cannot miss a new one.
        var styles = Shell
            .Run(_tree.Root, null, Distribution.Executable, "completion", "bash", "--line", "understudy mock --style ")
            .Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Contains("gomock", styles);
        Assert.All(styles, style =>
        {
            Assert.Contains($"ok  \texample.com/m/{(style == "struct" ? "plain" : style)}\t", output);
            Assert.Contains($"ok  \texample.com/m/docs/{style}\t", output);
            Assert.True(_tree.Has($"m/cases/mock-same-base-imports/{style}mocks/mocks.go"));
        });
    }

    private void Provide(string module, string? from = null, string version = "v0.0.0")
    {
        _tree.Copy(Path.Join(Libraries, "src", from ?? module), module);
        _tree.Write($"{module}/go.mod", $"module {module}\n");
        File.AppendAllText(_tree.At("m/go.mod"), $"require {module} {version}\nreplace {module} => ../{module}\n");
    }
}
