using Understudy;
using Xunit;

namespace Shop.Tests;

public class UntestableReceiptsTests
{
    private static readonly DateTime Written = new(2030, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void An_old_receipt_is_deleted()
    {
        using var scope = TestScope.Begin();
        var files = File.Patch(MockMode.Strict);
        files.When.Exists("42.pdf").Returns(true);
        files.When.GetLastWriteTimeUtc("42.pdf").Returns(Written);
        files.Expect.Delete("42.pdf");
        DateTime.Patch().When.UtcNow.Returns(Written.AddDays(31));

        Require.True(UntestableReceipts.DeleteIfExpired("42.pdf"));
    }

    [Fact]
    public void A_receipt_is_kept_through_its_last_day()
    {
        using var scope = TestScope.Begin();
        var files = File.Patch(MockMode.Strict);
        files.When.Exists("42.pdf").Returns(true);
        files.When.GetLastWriteTimeUtc("42.pdf").Returns(Written);
        files.Expect.Delete(Arg.Any()).Never();
        DateTime.Patch().When.UtcNow.Returns(Written.AddDays(30));

        Require.False(UntestableReceipts.DeleteIfExpired("42.pdf"));
    }

    [Fact]
    public void A_missing_receipt_is_not_looked_at()
    {
        using var scope = TestScope.Begin();
        var files = File.Patch();
        files.Expect.Exists("42.pdf").Returns(false);

        Require.False(UntestableReceipts.DeleteIfExpired("42.pdf"));
        files.Received(0).GetLastWriteTimeUtc("42.pdf");
    }
}
