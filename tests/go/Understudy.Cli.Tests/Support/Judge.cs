namespace Understudy.Cli.Tests.Support;

/// <summary>Generates interfaces and every style of mock for packages, and lets the Go compiler judge them.</summary>
internal sealed class Judge(GoProject project)
{
    public static readonly string[] Styles =
        ["moq", "gomock", "testify", "counterfeiter", "smock", "options", "struct"];

    // This code is never run, so optimising it would be wasted.
    private const string QuickBuild = "-gcflags=example.com/...=-N -l -dwarf=false";

    private static readonly Lazy<string> Program = new(() =>
    {
        var program = Path.Join(AppContext.BaseDirectory, "judge");
        using var project = new GoProject();
        project.Go("build", "-o", program, GoProject.Fixture("Judge/main.go")).Succeeded();

        return program;
    });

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
        var result = Shell.Run(project.Root, project.GoPathMode, [Program.Value, QuickBuild, .. _jobs]);
        var verdicts = result.Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.True(
            verdicts.All(line => line == "ok"),
            string.Join('\n', verdicts.Where(line => line != "ok").Append(result.Error)));
        project.Go("build", QuickBuild, "./gen/...").Succeeded();
        project.RequireFormatted();

        return verdicts.Length;
    }
}
