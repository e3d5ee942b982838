using Understudy;
using Xunit;

namespace Shop.Tests;

public class ReceiptsTests
{
    private static readonly DateTime Written = new(2030, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void An_old_receipt_is_deleted()
    {
        using var scope = TestScope.Begin();
        var file = IFile.Mock();
        var clock = IClock.Mock();
        file.When.Exists("42.pdf").Returns(true);
        file.When.GetLastWriteTimeUtc("42.pdf").Returns(Written);
        clock.When.UtcNow.Returns(Written.AddDays(31));
        file.Expect.Delete("42.pdf");

        Require.True(new Receipts(file, clock).DeleteIfExpired("42.pdf"));
    }

    [Fact]
    public void A_receipt_is_kept_through_its_last_day()
    {
        using var scope = TestScope.Begin();
        var file = IFile.Mock();
        var clock = IClock.Mock();
        file.When.Exists("42.pdf").Returns(true);
        file.When.GetLastWriteTimeUtc("42.pdf").Returns(Written);
        clock.When.UtcNow.Returns(Written.AddDays(30));

        Require.False(new Receipts(file, clock).DeleteIfExpired("42.pdf"));
    }

    [Fact]
    public void Housekeeping_counts_what_was_deleted()
    {
        using var scope = TestScope.Begin();
        var receipts = IReceipts.Mock();
        receipts.Expect.DeleteIfExpired("old.pdf").Returns(true);
        receipts.Expect.DeleteIfExpired("new.pdf").Returns(false);

        Require.Equal(1, new Housekeeping(receipts).Sweep("old.pdf", "new.pdf"));
    }
}
