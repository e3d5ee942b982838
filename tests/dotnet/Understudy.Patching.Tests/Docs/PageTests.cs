using Shop;
using Shop.Tests;

namespace Understudy.Patching.Tests.Docs;

/// <summary>The failures that docs/dotnet/patching.md shows are the real ones.</summary>
public class PageTests : ScopedTests
{
    private static readonly string Page =
        File.ReadAllText(Path.Join(UserProject.Metadata("RepositoryRoot"), "docs/dotnet/patching.md"));

    [Fact]
    public void The_first_test_fails_if_the_receipt_is_kept()
    {
        Receipts.Patch().When.DeleteIfExpired("42.pdf");

        Assert.Contains($"```text\n{FailureOf(new ReceiptsTests().An_old_receipt_is_deleted)}\n```", Page);
    }

    [Fact]
    public void A_patch_of_an_overload_that_nothing_calls()
    {
        var lines = FailureOf(() => File.Patch().When.ReadAllText("a.txt", System.Text.Encoding.UTF8)).Split('\n');

        Assert.StartsWith("  Rewritten: ", lines[1]);
        Assert.Contains($"```text\n{lines[0]}\n  Rewritten: Shop.Tests, Shop\n{string.Join('\n', lines[2..])}\n```", Page);
    }
}
