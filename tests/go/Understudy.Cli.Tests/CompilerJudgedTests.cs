namespace Understudy.Cli.Tests;

public class CompilerJudgedTests
{
    public static TheoryData<string> Cases =>
        [.. Directory.GetDirectories(GoProject.Fixture("Cases")).Select(Path.GetFileName).OfType<string>().Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void An_awkward_module_gives_code_that_fits_it(string name)
    {
        using var project = new GoProject();
        var module = Path.Join(project.Top, "src/example.com/c");
        project.Copy(GoProject.Fixture($"Cases/{name}"), module);

        // A replaced module must also be where a GOPATH build looks for it.
        foreach (var words in File.ReadLines(Path.Join(module, "go.mod")).Select(line => line.Trim().Split(" => ")))
        {
            if (words is [var path, var folder])
            {
                project.Copy(Path.Join(module, folder), Path.Join(project.Top, "src", path));
            }
        }

        var judge = new Judge(project);
        Result[] results = name.StartsWith("extract", StringComparison.Ordinal)
            ? [judge.Generate("extract", "example.com/c/p", module)]
            : [.. Judge.Styles.Select(style => judge.Generate("mock", "example.com/c/p", module, "--style", style))];

        // No warning means that nothing was left out.
        Assert.All(results, result => Assert.Equal(new Result(0, "", ""), result));
        Assert.True(judge.RequireAllRight() >= results.Length);
    }

    [Theory]
    [InlineData(600, "extract")]
    [InlineData(150, "mock", "--style", "moq", "--stub", "--with-resets")]
    [InlineData(150, "mock", "--style", "gomock", "--typed")]
    [InlineData(150, "mock", "--style", "testify")]
    [InlineData(150, "mock", "--style", "counterfeiter")]
    [InlineData(150, "mock", "--style", "smock")]
    [InlineData(150, "mock", "--style", "options")]
    [InlineData(150, "mock", "--style", "struct")]
    public void The_standard_library_gives_code_that_fits_it(int atLeast, string kind, params string[] flags)
    {
        using var project = new GoProject();
        var judge = new Judge(project);
        var packages = project.Go("list", "-f", "{{if .GoFiles}}{{.ImportPath}}{{end}}", "std").Succeeded()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(path => path != "unsafe" && !path.Contains("internal") && !path.Contains("vendor"));

        foreach (var package in packages)
        {
            judge.Generate(kind, package, flags: flags);
        }

        Assert.InRange(judge.RequireAllRight(), atLeast, int.MaxValue);
    }

    [Fact]
    public void The_judge_notices_a_missing_method_and_a_missing_mock()
    {
        using var project = new GoProject();
        var judge = new Judge(project);
        judge.Generate("extract", "bufio", flags: ["--exclude", "Flush"]).Succeeded();
        judge.Generate("mock", "hash", flags: ["-t", "Hash32"]).Succeeded();

        var complaint = Assert.ThrowsAny<Exception>(() => judge.RequireAllRight()).Message;

        Assert.Contains("the interface lacks Flush", complaint);
        Assert.Contains("hash.Hash64 in example.com/m/gen/n1: no mock", complaint);
    }
}
