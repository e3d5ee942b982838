using System.IO.Compression;

namespace Understudy.Release.Tests;

/// <summary>Installs the packed packages outside the checkout, as a new user would.</summary>
public sealed class InstallTests : IDisposable
{
    private static readonly string Readme = File.ReadAllText(Path.Join(TempTree.Repository, "README.md"));

    private readonly UserMachine _tree = new();

    public void Dispose() => _tree.Dispose();

    [Fact]
    public void Every_package_has_one_version_the_readme_the_licence_and_docs()
    {
        var version = Distribution.Version;
        string[] suffixes =
        [
            "", ".Cli", ".Cli.any", ".Cli.linux-musl", ".Cli.linux-x64", ".MSTest", ".NUnit", ".Patching", ".Tool", ".TUnit",
            ".Xunit", ".Xunit2", ".Yaml",
        ];

        // A cross-build may have left its package too.
        var packages = Directory.GetFiles(Distribution.Folder, "*.nupkg").Where(path => !path.Contains("-arm64."));

        Assert.Equal(suffixes.Length, packages.Count());
        Assert.All(suffixes.Select(suffix => $"Understudy{suffix}"), id =>
        {
            using var package = ZipFile.OpenRead(Path.Join(Distribution.Folder, $"{id}.{version}.nupkg"));

            Assert.Superset(
                new HashSet<string> { "README.md", "LICENSE", id.Contains(".Cli") ? "DotnetToolSettings.xml" : $"{id}.xml" },
                package.Entries.Select(entry => entry.Name).ToHashSet());
        });
    }

    [Fact]
    public void The_two_tools_install_and_work()
    {
        _tree.Copy(Path.Join(TempTree.Repository, "samples/go"), "shop");
        _tree.Write("Billing.cs", "public class Billing { public void Charge(int cents) { } }");

        var output = _tree.Bash("""
            dotnet tool install Understudy.Cli --tool-path tools
            dotnet tool install Understudy.Tool --tool-path tools
            PATH="$PWD/tools:$PATH"
            dotnet understudy extract Billing.cs
            cd shop
            env -i ../tools/understudy mock -o mocks/store.go
            go vet ./...
            """);

        Assert.Contains("void Charge(int cents);", output);
        Assert.Contains("type StoreMock struct", _tree.Read("shop/mocks/store.go"));
        Assert.Equal(File.ReadAllBytes(Distribution.Executable), File.ReadAllBytes(_tree.At("tools/understudy")));
    }

    [Theory]
    [InlineData("linux-musl-x64", "linux-musl")]
    [InlineData("freebsd-x64", "any")]
    public void Where_there_is_no_native_executable_the_tool_is_the_portable_one(string runtime, string package)
    {
        _tree.Copy(Path.Join(TempTree.Repository, "samples/go"), "shop");

        var output = _tree.Bash($"""
            dotnet new tool-manifest
            DOTNET_RUNTIME_ID={runtime} dotnet tool install Understudy.Cli
            dotnet .cache/understudy.cli.{package}/*/tools/*/*/Understudy.Cli.dll mock shop
            """);

        Assert.Contains("type StoreMock struct", output);
    }

    [Fact]
    public void A_new_xunit_project_gets_mocks_adapters_and_assertions_from_one_package()
    {
        // The template's files must not clash with the README's. Its project file names packages that are not here.
        var name = Readme.Split("dotnet new xunit -o ")[1].Split(' ')[0];
        _tree.Bash($"dotnet new xunit --name {name} --output . --no-restore --no-update-check");
        _tree.Write("Usings.cs", "global using Xunit;");
        _tree.Copy(Path.Join(TempTree.Repository, "tests/shared/Understudy.Release.Tests/NewProject"), ".");
        _tree.Copy(Path.Join(TempTree.Repository, "samples/dotnet/FirstTest"), "FirstTest");
        _tree.WriteProject(
            $"{name}.csproj",
            [
                "OutputType=Exe", "RootNamespace=NewProject", "Nullable=enable", "TreatWarningsAsErrors=true",
                "EmitCompilerGeneratedFiles=true",
            ],
            ["xunit.v3"]);

        var output = _tree.Bash("dotnet add package Understudy; ! dotnet run -- -noColor");
        var mock = _tree.Bash("cat obj/*/*/generated/*/*/MockOfIStore.Mock.g.cs");

        // The README's first test is the one that fails, and it fails as shown.
        Assert.Contains("Total: 4, Errors: 0, Failed: 1", output);
        Assert.All(ReadmeBlock("text").Except(["..."]), line => Assert.Contains(line, output));
        Assert.All(ReadmeBlock("cs"), line => Assert.Contains(line, mock));
    }

    private static string[] ReadmeBlock(string language) =>
        Readme.Split($"```{language}\n")[1].Split("\n```")[0].Split('\n', StringSplitOptions.TrimEntries);
}
