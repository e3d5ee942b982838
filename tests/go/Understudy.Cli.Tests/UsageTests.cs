namespace Understudy.Cli.Tests;

public sealed class UsageTests : IDisposable
{
    private readonly GoProject _project = new("-- p.go --\npackage p\ntype I interface{ M() }");

    public static TheoryData<string> Commands =>
    [
        "", "extract", "mock", "generate", "init", "completion", "gointerface", "ifacemaker", "schnittstelle",
        "moldable", "moq", "mockgen", "mockery", "counterfeiter", "gomock", "smock",
    ];

    public void Dispose() => _project.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_has_an_example(string command) =>
        Assert.Contains($"understudy {command}", _project.Run($"{command} --help").Succeeded().Split("Examples:\n")[1]);

    [Theory]
    [InlineData("", "Usage:")]
    [InlineData("mok", "unknown command mok; did you mean mock or moq?")]
    [InlineData("--verbose", "unknown option --verbose")]
    [InlineData("mock --stlye moq", "unknown option --stlye; did you mean --style?")]
    [InlineData("mock --style gomok", "--style has no value gomok; did you mean gomock?")]
    [InlineData("mock --typed", "--typed belongs to the style gomock, not moq")]
    [InlineData("mock -o", "Required argument missing")]
    [InlineData("mock --check", "--check compares with a file")]
    [InlineData("mock -o {pkg}.go", "unknown placeholder {pkg}")]
    [InlineData("extract --name I-{type}", "not a Go name")]
    [InlineData("generate --chek", "did you mean --check?")]
    public void Bad_usage_exits_2_with_the_remedy(string line, string message) =>
        Assert.Contains(message, _project.Run(line).Failed(code: 2));

    [Fact]
    public void The_version_is_that_of_the_packages() => Assert.Contains(
        $"<Version>{_project.Run("--version").Succeeded().Trim()}</Version>",
        File.ReadAllText(Path.Join(TempTree.Repository, "Directory.Build.props")));

    [Theory]
    [InlineData("understudy ge", "generate\n")]
    [InlineData("understudy mock --sty", "--style\n")]
    [InlineData("understudy mock --style s", "smock\nstruct\n")]
    [InlineData("understudy mock ./", "")]
    public void Completes_commands_flags_and_styles(string typed, string offered) =>
        Assert.Equal(offered, _project.Run(["completion", "bash", "--line", typed]).Succeeded());

    [Theory]
    [InlineData("extract app/Billing.cs", "")]
    [InlineData("extract app", "")]
    [InlineData("extract -", "public class Billing {}")]
    public void Points_C_sharp_to_the_other_tool(string line, string input)
    {
        _project.Write("app/Billing.cs", "public class Billing {}");

        Assert.Contains("dotnet understudy extract", _project.Run(line, input: input).Failed());
    }
}
