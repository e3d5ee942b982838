using System.Text;
using Understudy.Cli.Commands;
using Understudy.Cli.Running;

namespace Understudy.Cli.Tests.Support;

/// <summary>
/// A user's module, example.com/m. Understudy sees it as a module; the go command builds it from a GOPATH, where
/// gomock and testify can be had without a network.
/// </summary>
internal sealed class GoProject : TempTree
{
    /// <summary>Where the system's packages put Go libraries.</summary>
    public static readonly string Libraries =
        Environment.GetEnvironmentVariable("UNDERSTUDY_TEST_GOPATH") ?? "/usr/share/gocode";

    // The maintained fork of gomock has the same API for all that generated code uses, so the original stands in for
    // it. At a fixed place it is compiled once.
    private static readonly Lazy<string> Fork = new(() =>
    {
        var root = Path.Join(AppContext.BaseDirectory, "gopath");
        var fork = Directory.CreateDirectory(Path.Join(root, "src/go.uber.org/mock/gomock")).FullName;

        foreach (var file in Directory.GetFiles(Path.Join(Libraries, "src/github.com/golang/mock/gomock")))
        {
            File.Copy(file, Path.Join(fork, Path.GetFileName(file)), overwrite: true);
        }

        return root;
    });

    public GoProject(string archive = "")
        : base("src/example.com/m")
    {
        Write("go.mod", "module example.com/m\n\ngo 1.19\n");
        Add(archive);
    }

    /// <summary>Environment variables for Understudy.</summary>
    public Dictionary<string, string> Variables { get; } = new()
    {
        ["PATH"] = Environment.GetEnvironmentVariable("PATH")!,
        ["GOENV"] = "off",
    };

    public Dictionary<string, string> GoPathMode => new()
    {
        ["GO111MODULE"] = "off",
        ["GOPATH"] = string.Join(Path.PathSeparator, Top, Fork.Value, Libraries),
        ["GOFLAGS"] = "",

        // The Go tools otherwise spend a quarter of their time collecting garbage.
        ["GOGC"] = "800",
    };

    public static string Fixture(string name) => Path.Join(Repository, "tests/go/Understudy.Cli.Tests", name);

    /// <summary>Runs a command line, whose words are parted by spaces, in this process.</summary>
    public Result Run(string line, string directory = ".", string input = "") =>
        Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), directory, input);

    public Result Run(string[] arguments, string directory = ".", string input = "")
    {
        var (output, error) = (new MemoryStream(), new MemoryStream());
        var terminal = new Terminal(
            () => new MemoryStream(Encoding.UTF8.GetBytes(input)), () => output, () => error, () => false);
        var call = new Invocation(
            arguments, Path.TrimEndingDirectorySeparator(At(directory)), Variables.GetValueOrDefault);

        var code = Application.Run("understudy", call, terminal);
        return new Result(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public Result Go(params string[] arguments) => Shell.Run(Root, GoPathMode, ["go", .. arguments]);

    /// <summary>
    /// Requires that everything compiles, tests too, and that gofmt would leave generated files alone.
    /// </summary>
    public void RequireValidGo(string tags = "")
    {
        Go("vet", $"-tags={tags}", "-assign", "./...").Succeeded();
        RequireFormatted();
    }

    public void RequireFormatted()
    {
        var generated = Directory.GetFiles(Root, "*.go", SearchOption.AllDirectories)
            .Where(file =>
                File.ReadLines(file).Any(line => line.StartsWith("// Code generated ", StringComparison.Ordinal)));

        Assert.Equal("", Shell.Run(Root, null, ["gofmt", "-d", .. generated]).Succeeded());
    }

    /// <summary>Has the compiler check that Go statements fit the generated API.</summary>
    public void RequireCompiles(string directory, string package, string imports, string statements)
    {
        Write($"{directory}/usage_test.go", $"package {package}\nimport ({imports})\nfunc _() {{\n{statements}\n}}\n");
        RequireValidGo();
    }
}
