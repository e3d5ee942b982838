using Understudy.Analyzers;
using Understudy.Generator.Tests.Support;

namespace Understudy.Generator.Tests.Analyzers;

public class MisuseTests(Workbench bench) : IClassFixture<Workbench>
{
    public static IEnumerable<TheoryDataRow<int>> All => Rows(_ => true);

    public static IEnumerable<TheoryDataRow<int>> Fixable => Rows(each => each.Fixed is not null);

    public static IEnumerable<TheoryDataRow<int>> Unfixable => Rows(each => each is { Rule: not "", Fixed: null });

    [Theory]
    [MemberData(nameof(All))]
    public void Warnings_are_at_the_marks_and_nowhere_else(int number)
    {
        var example = Workbench.Cases[number];
        var (text, marks) = Case.Unmark(example.Source(number, example.Code));

        Assert.Equal(
            marks.Select(mark => (example.Rule, mark.Start, text[mark.Start..mark.End])),
            bench.Warnings(number).Select(warning => (warning.Id, warning.Location.SourceSpan)).Select(warning =>
                (warning.Id, warning.SourceSpan.Start, text[warning.SourceSpan.Start..warning.SourceSpan.End])));
    }

    [Theory]
    [MemberData(nameof(Fixable))]
    public async Task The_fixed_test_compiles_without_a_warning_and_does_what_was_meant(int number)
    {
        var example = Workbench.Cases[number];
        var expected = example.Source(number, example.Fixed!);

        Assert.Equal(expected, await bench.AfterFixAllAsync(number));
        Assert.Empty(bench.WarningsLeft(number));

        if (bench.Warnings(number).ToList() is [var only])
        {
            Assert.Equal([expected], await bench.AfterEachFixAsync(number, only));
        }

        var run = await bench.RunAsync(number);
        Assert.True(run.Succeeded != example.ThenFails, run.Succeeded ? "It passed." : run.Message);
    }

    [Theory]
    [MemberData(nameof(Unfixable))]
    public async Task No_fix_is_offered_where_it_would_break_the_code_or_guess(int number)
    {
        foreach (var warning in bench.Warnings(number))
        {
            Assert.Empty(await bench.AfterEachFixAsync(number, warning));
        }
    }

    [Fact]
    public void Each_rule_has_a_case_and_is_documented()
    {
        var page = File.ReadAllText(Path.Combine(Command.RepositoryRoot, "docs/dotnet/diagnostics.md"));

        Assert.All(new MisuseAnalyzer().SupportedDiagnostics, rule =>
        {
            Assert.Contains(Workbench.Cases, each => each.Rule == rule.Id);
            Assert.Contains($"| {rule.Id} |", page);
        });
    }

    private static IEnumerable<TheoryDataRow<int>> Rows(Func<Case, bool> wanted) => Workbench.Cases.Index()
        .Where(each => wanted(each.Item))
        .Select(each => new TheoryDataRow<int>(each.Index) { Label = each.Item.Code.ReplaceLineEndings(" ") });
}
