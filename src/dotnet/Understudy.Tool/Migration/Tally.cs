using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;

namespace Understudy.Tool.Migration;

/// <summary>The counts that end a run. A test is a method, however many cases it has.</summary>
internal sealed record Tally(int Mocks, int MocksLeft, int Tests, int TestsBefore, int TestsLeft)
{
    public static Tally None { get; } = new(0, 0, 0, 0, 0);

    public static Tally operator +(Tally a, Tally b) => new(
        a.Mocks + b.Mocks, a.MocksLeft + b.MocksLeft, a.Tests + b.Tests, a.TestsBefore + b.TestsBefore,
        a.TestsLeft + b.TestsLeft);

    public static Tally Of(DraftProject draft)
    {
        var survey = draft.Survey;
        var creations = survey.Sites.FindAll(static site => site.Creates is not null);
        var tests = survey.Subject.Files.SelectMany(static file => file.GetRoot().DescendantNodes(
            static node => node is not MethodDeclarationSyntax)).Count(SyntaxQuestions.IsTest);

        int Users(IEnumerable<UseSite> sites) =>
            survey.CallingTests.TestsOf(sites.Select(static site => site.Node)).Count;

        // A test that is given a helper's matcher in place no longer calls the helper.
        return new(
            creations.Count,
            creations.Count(draft.Stays),
            tests,
            Users(survey.Sites),
            Users(survey.Sites.Where(site => site.Needs.Count == 0 && draft.Stays(site))));
    }

    public string Describe(int files, bool isCheck) =>
        $"{(isCheck ? "Would port" : "Ported")} {Mocks - MocksLeft} of {Count(Mocks, "mock")}, and "
        + $"{(isCheck ? "change" : "changed")} {Count(files, "file")}. Of {Count(Tests, "test method")}, {TestsBefore} "
        + $"used the old library, and {TestsLeft} still {(TestsLeft == 1 ? "does" : "do")}.\n";

    private static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
