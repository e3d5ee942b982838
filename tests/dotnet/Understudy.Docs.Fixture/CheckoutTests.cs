using Understudy;
using Xunit;

public class CheckoutTests
{
    [Theory]
    [InlineData(120)]
    [InlineData(100)]   // This one fails: Buy adds postage.
    public void Postage_is_free_from_100(decimal price)
    {
        using var scope = TestScope.Begin();
        var billing = IBilling.Mock();
        billing.Expect.Charge(price);

        new Checkout(billing).Buy(price);
    }
}
