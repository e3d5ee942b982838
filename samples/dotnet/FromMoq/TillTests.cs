using Moq;
using Xunit;

namespace Shop.Tests;

public class TillTests
{
    [Fact]
    public void A_sale_is_printed()
    {
        var prices = new Mock<IPrices>();
        var printer = new Mock<IPrinter>();
        prices.Setup(p => p.Of(It.IsAny<string>())).Returns(3);

        new Till(prices.Object, printer.Object).Sell("tea");

        printer.Verify(p => p.Print("tea: 3"), Times.Once);
    }
}
