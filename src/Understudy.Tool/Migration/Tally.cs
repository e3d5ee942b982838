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

    public static Tally Of(Draft draft)
    {
        var survey = draft.Survey;
        var creations = survey.Sites.FindAll(static site => site.Creates is not null);
        var tests = survey.Subject.Files.SelectMany(static file => file.GetRoot().DescendantNodes(
            static node => node is not MethodDeclarationSyntax)).Where(Code.IsTest).ToList();

        // A test that is given a helper's matcher in place no longer calls the helper.
        return new(
            creations.Count,
            creations.Count(draft.Stays),
            tests.Count,
            tests.Count(Users(survey, survey.Sites).Contains),
            tests.Count(Users(survey, survey.Sites.Where(site => site.Needs.Count == 0 && draft.Stays(site))).Contains));
    }

    public string Describe(int files, bool isCheck) =>
        $"{(isCheck ? "Would port" : "Ported")} {Mocks - MocksLeft} of {Count(Mocks, "mock")}, and "
        + $"{(isCheck ? "change" : "changed")} {Count(files, "file")}. Of {Count(Tests, "test method")}, {TestsBefore} "
        + $"used the old library, and {TestsLeft} still {(TestsLeft == 1 ? "does" : "do")}.\n";

    private static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>The members that hold the sites, and all that run one of those.</summary>
    private static HashSet<SyntaxNode> Users(Survey survey, IEnumerable<Site> sites)
    {
        var users = new HashSet<SyntaxNode>();
        var pending = new Queue<SyntaxNode>(sites.Select(static site => site.Node.Member()));

        while (pending.TryDequeue(out var member))
        {
            if (users.Add(member) && !member.IsTest())
            {
                Callers(member, survey).ToList().ForEach(pending.Enqueue);
            }
        }

        return users;
    }

    private static IEnumerable<SyntaxNode> Callers(SyntaxNode member, Survey survey)
    {
        // Fields, constructors and set-up methods run for every test of their class, and of those that name it.
        if (member is FieldDeclarationSyntax or ConstructorDeclarationSyntax
            or PropertyDeclarationSyntax { Initializer: not null }
            or MethodDeclarationSyntax { AttributeLists.Count: > 0 })
        {
            return [member.Parent!];
        }

        var callers = survey.ModelOf(member).GetDeclaredSymbol(member) is { } symbol
            ? survey.References(symbol).Select(Code.Member)
            : [];

        return member is TypeDeclarationSyntax type ? callers.Concat(type.Members.Where(Code.IsTest)) : callers;
    }
}
