using Understudy;
using Xunit;

public class BasketTests
{
    [Fact]
    public void A_product_gets_a_line()
    {
        var basket = new Basket();

        basket.Add("tea", 2);

        Require.Equal([new Line("tea", 2)], basket.Lines);
    }

    // This one fails: Add replaces the quantity.
    [Fact]
    public void The_same_product_adds_up()
    {
        using var scope = TestScope.Begin();
        var basket = new Basket();

        basket.Add("tea", 2);
        basket.Add("tea", 1);

        Check.Equal([new Line("tea", 3)], basket.Lines);
        Check.Equal(3, basket.Items, "two and one more");
    }
}
