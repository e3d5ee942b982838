namespace Understudy.Cli.Tests.Support;

/// <summary>Generates interfaces and every style of mock for packages, and lets the Go compiler judge them.</summary>
internal sealed class Judge(GoProject project)
{
    public static readonly string[] Styles =
        ["moq", "gomock", "testify", "counterfeiter", "smock", "options", "struct"];

    private readonly List<string> _jobs = [];

    /// <summary>
    /// Generates from a package into a new folder. A package may have nothing to offer; that is judged too.
    /// </summary>
    public Result Generate(string kind, string importPath, string directory = ".", params string[] flags)
    {
        var folder = $"gen/n{_jobs.Count}";
        _jobs.Add($"{kind},{importPath},example.com/m/{folder}");

        return project.Run([kind, importPath, "-o", project.At($"{folder}/out.go"), .. flags], directory);
    }

    /// <summary>Requires that all is right, and returns how many types were judged.</summary>
    public int RequireAllRight()
    {
        var result = project.Go(["run", GoProject.Fixture("Judge/main.go"), .. _jobs]);
        var verdicts = result.Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.True(
            verdicts.All(line => line == "ok"),
            string.Join('\n', verdicts.Where(line => line != "ok").Append(result.Error)));
        project.Go("build", "./gen/...").Succeeded();
        project.RequireFormatted();

        return verdicts.Length;
    }
}
