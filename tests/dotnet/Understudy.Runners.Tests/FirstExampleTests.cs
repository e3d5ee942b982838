namespace Understudy.Runners.Tests;

/// <summary>The examples that open the pages of docs/dotnet, which are the files of Understudy.Docs.Fixture.</summary>
public class FirstExampleTests
{
    [Theory]
    [InlineData("assertions", "Basket", "BasketTests")]
    [InlineData("extraction", "Billing", "CheckoutTests")]
    [InlineData("http", "ShopClient", "ShopClientTests")]
    [InlineData("specs", "Basket", "BasketSpec")]
    [InlineData("sql", "Users", "UsersTests")]
    [InlineData("test-harness", "Reminders", "RemindersTests")]
    public void A_page_shows_whole_files_and_their_one_failure(string name, string code, string tests)
    {
        var page = File.ReadAllText(Path.Join(BuildPaths.Repository, $"docs/dotnet/{name}.md"));
        var outcomes = Outcomes(tests);

        Assert.Contains($"```csharp\n{Source(code)}```", page);
        Assert.Contains($"```csharp\n{Source(tests)}```", page);
        Assert.Contains(outcomes, outcome => outcome.Result == "Passed");

        var failure = Assert.Single(outcomes, outcome => outcome.Result != "Passed").Message;
        Assert.Contains($"```text\n{failure.Replace("Understudy.UnderstudyException : ", "")}\n```", page);
    }

    [Fact]
    public void A_spec_s_tests_have_the_names_that_its_page_lists()
    {
        var page = File.ReadAllLines(Path.Join(BuildPaths.Repository, "docs/dotnet/specs.md"));

        Assert.Equal(
            page.Where(line => line.StartsWith("a basket ", StringComparison.Ordinal)).Order(),
            Outcomes("BasketSpec").Select(test => test.Title).Order());
    }

    private static List<Outcome> Outcomes(string testClass) =>
        FixtureRun.Of("Docs.Fixture").All.FindAll(outcome => outcome.Class == testClass);

    private static string Source(string name) =>
        File.ReadAllText(Path.Join(BuildPaths.Repository, $"tests/dotnet/Understudy.Docs.Fixture/{name}.cs"));
}
