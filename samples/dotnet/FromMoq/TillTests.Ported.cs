using Understudy;
using Xunit;

namespace Shop.Tests;

public class TillTests
{
    [Fact]
    public void A_sale_is_printed()
    {
        IPrices prices = IPrices.Mock(MockMode.Loose).LikeMoq();
        IPrinter printer = IPrinter.Mock(MockMode.Loose).LikeMoq();
        prices.When.Of(Arg.Any<string>()).Returns(3);

        new Till(prices, printer).Sell("tea");

        printer.Received(1).Print("tea: 3");
    }
}
