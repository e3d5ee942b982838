namespace Understudy.Runners.Tests;

public abstract partial class RunnerTests
{
    private bool FindsHiddenClasses => fixture.StartsWith("NUnit", StringComparison.Ordinal)
        || fixture.StartsWith("TUnit", StringComparison.Ordinal);

    [Fact]
    public void Each_It_has_its_full_path_and_the_right_result()
    {
        string[] expected =
        [
            "Passed: a stack starts empty",
            "Passed: a stack with an item gives it back",
            "Passed: a stack with an item counts it",
            "Passed: parsing zero",
            "Passed: parsing a negative number",
            "NotExecuted: parsing hexadecimal",
            "NotExecuted: rounds halves to even",
            "Passed: takes 1.5, (2) and {0} in a name",
            "Passed: a report folder takes text",
            "Passed: a report folder takes JSON",
            "Passed: a store is saved to later",
            "Failed: a store is forgotten",
            SkipsAtRunTime ? "NotExecuted: a store skips itself" : "Failed: a store skips itself",
            "Failed: a store that is torn down badly shows both failures",
            "Passed: work in hand",
            .. Run.IsOnCi
                ? ["Passed: work set aside", "Failed: work in hand has focus"]
                : new[] { "NotExecuted: work set aside" },
            "Failed: a broken group",
            "Failed: a twin",
            "Failed: a last group fails with its tear-down",
            "Failed: EmptySpec",
            "Failed: GenericSpec_1",
            FindsHiddenClasses ? "Failed: is hidden" : "Failed: HiddenSpec",
        ];

        Assert.Equal(
            string.Join('\n', expected.Order()),
            string.Join('\n', Run.Specs.Select(spec => $"{spec.Result}: {spec.Title}").Order()));
    }

    [Fact]
    public void A_failed_It_points_at_its_line_and_AfterEach_does_not_hide_it()
    {
        var failed = Run.Spec("a store that is torn down badly shows both failures");
        var source = File.ReadAllLines(Path.Join(BuildPaths.Repository, "tests/dotnet/Runners/Shared/Specs.cs"));
        var line = Array.FindIndex(source, text => text.EndsWith("// the failing line", StringComparison.Ordinal)) + 1;

        Assert.Contains("the It's own", failed.Message);
        Assert.Contains("from AfterEach", failed.Message);
        Assert.Contains($"Specs.cs:line {line}", failed.StackTrace + failed.Message);
    }

    [Fact]
    public void Each_failure_of_a_spec_says_why()
    {
        Assert.Contains("\"by every It\"", Run.Spec("a store is forgotten").Message);
        Assert.Contains("while defining", Run.Spec("a broken group").Message);
        Assert.Contains("2 tests have the path", Run.Spec("a twin").Message);
        Assert.Contains("from AfterAll", Run.Spec("a last group fails with its tear-down").Message);
        Assert.Contains("has no It", Run.Spec("EmptySpec").Message);
        Assert.Contains("Make it abstract", Run.Spec("GenericSpec_1").Message);
        Assert.Contains(
            FindsHiddenClasses ? "a hidden spec ran" : "Make it public",
            Run.Spec(FindsHiddenClasses ? "is hidden" : "HiddenSpec").Message);
    }

    // xunit v2 has no such thing of its own.
    private bool SkipsAtRunTime => !fixture.StartsWith("Xunit2", StringComparison.Ordinal);
}
