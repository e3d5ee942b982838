#pragma warning disable IDE0005 // This is the whole file that docs/dotnet/patching.md shows, with its line numbers.
#line 1
using Understudy;
using Xunit;

namespace Shop.Tests;

public class ReceiptsTests
{
    [Fact]
    public void An_old_receipt_is_deleted()
    {
        using var scope = TestScope.Begin();
        var written = new DateTime(2030, 1, 1);
        DateTime.Patch().When.UtcNow.Returns(written.AddDays(31));
        var files = File.Patch(MockMode.Strict);
        files.When.GetLastWriteTimeUtc("42.pdf").Returns(written);
        files.Expect.Delete("42.pdf");

        Receipts.DeleteIfExpired("42.pdf");
    }
}
