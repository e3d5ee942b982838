using System.Diagnostics;
using System.Reflection;

namespace Understudy.Tool.Tests;

public class CommandLineTests : Workspace
{
    public CommandLineTests()
    {
        Write("src/Billing.cs", Billing);
        Write("src/Twins.cs",
            "namespace A { public class Twin; } "
            + "namespace B { public class Twin; public class Map<K, V>; public enum Kind; }");
        Write("bad/Bad.cs", "class A\n{\n    int x\n}");
        Write("go/a.go", "package a\n");
        Write("text.dll", "hello");
        Write("App.sln", "");
    }

    [Theory]
    [InlineData("extract src --check", 2, "understudy: --check compares with a file; name it with -o")]
    [InlineData("extract src --adaptor", 2, "understudy: unknown option --adaptor; did you mean --adapter?")]
    [InlineData("extrat", 2, "understudy: unknown command extrat; did you mean extract?")]
    [InlineData("extract src -o", 2, "understudy: Required argument missing")]
    [InlineData("extract src --name I{}class", 2, "understudy: --name \"I{}class\" gives no valid type name")]
    [InlineData("extract src --namespace A;B", 2, "understudy: --namespace \"A;B\" is not a valid namespace")]
    [InlineData("extract src --name IOne", 2, "understudy: 4 types cannot share one name")]
    [InlineData("extract src --factory", 2, "understudy: --factory returns adapters; add --adapter")]
    [InlineData("extract src -t ,", 2, "understudy: --types is empty")]
    [InlineData("extract src text.dll", 2, "understudy: a project or an assembly is read alone")]
    [InlineData("extract src -t Biling", 1, "understudy: no type is named Biling; did you mean Billing?")]
    [InlineData("extract src -t Twin", 1, "understudy: Twin is ambiguous; write A.Twin or B.Twin")]
    [InlineData("extract src -t Kind", 1, "src/Twins.cs:1:105: 'B.Kind' has no members of its own")]
    [InlineData("extract src --exclude Refnud", 1, "understudy: no member is named Refnud; did you mean Refund?")]
    [InlineData("extract src/Biling.cs", 1, "src/Biling.cs: no such file or folder; did you mean Billing.cs?")]
    [InlineData("extract src/Billing.cs -o bad", 1, "bad: the output is a directory")]
    [InlineData("extract bad", 1, "bad/Bad.cs:3:10: syntax error: ; expected")]
    [InlineData("extract go", 1, "go: this is Go, and dotnet understudy reads C#; run `understudy extract`")]
    [InlineData("extract go/a.go", 1, "go/a.go: this is Go")]
    [InlineData("extract text.dll", 1, "text.dll: this is not a .NET assembly")]
    [InlineData("extract App.sln", 1, "App.sln: this is no C# source")]
    [InlineData("extract -", 1, "understudy: no public class has members to extract")]
    public void A_fault_is_one_line_and_an_exit_code(string line, int code, string message)
    {
        var outcome = Run(line);

        Assert.StartsWith(message, outcome.Error);
        Assert.Equal((code, "", 1), (outcome.Code, outcome.Output, outcome.Error.Count('\n')));
    }

    [Fact]
    public void Go_on_standard_input_is_recognised() =>
        Assert.StartsWith(
            "<stdin>: this is Go", Run("extract -", "package a\r\n\r\ntype A struct{}\r\n"u8.ToArray()).Error);

    [Theory]
    [InlineData("Map")]
    [InlineData("Map<,>")]
    [InlineData("B.Map<K,V>")]
    [InlineData("Map`2")]
    public void A_generic_type_is_found_by_any_spelling(string name) =>
        Assert.Contains("interface IMap<K, V>", Run($"extract src -t Billing,{name}").Clean());

    [Fact]
    public void Help_has_examples_and_no_command_is_bad_usage()
    {
        Assert.Contains("dotnet understudy extract [<SOURCE>...] [options]", Run("extract --help").Clean());
        Assert.Contains("Examples:\n  dotnet understudy extract", Run("--help").Clean());
        Assert.Equal(new(2, "", Run("--help").Output), Run(""));
    }

    [Fact]
    public async Task The_packed_tool_installs_runs_and_survives_a_closed_pipe()
    {
        await DotnetAsync(
            "pack", Path.Combine(Metadata("RepositoryRoot"), "src/dotnet/Understudy.Tool"), "--no-build", "-c",
            Metadata("Configuration"), "-o", "feed");
        await DotnetAsync("tool", "install", "Understudy.Tool", "--tool-path", "tools", "--source", PathOf("feed"));

        Assert.Matches(@"^\d+\.\d+\.\d+\n$", await DotnetAsync("understudy", "--version"));

        using var process = Start("understudy", "extract", "src/Billing.cs");
        process.StandardOutput.Close();

        Assert.Equal("", await process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken));
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.Equal(0, process.ExitCode);
    }

    private static string Metadata(string key) =>
        Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == key).Value!;

    private Process Start(params string[] arguments) => Process.Start(new ProcessStartInfo("dotnet", arguments)
    {
        WorkingDirectory = Root,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment = { ["PATH"] = PathOf("tools") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH") },
    })!;

    private async Task<string> DotnetAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        var streams =
            await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, string.Concat(streams));
        return streams[0];
    }
}
