using Understudy;

public class BasketSpec : Spec
{
    protected override void Define() => Describe("a basket", () =>
    {
        var basket = new Basket();   // each test gets a new one

        It("starts empty", () => Check.Empty(basket.Lines));

        Context("with an item", () =>
        {
            BeforeEach(() => basket.Add("tea", 2));

            It("counts it", () => Check.Equal(2, basket.Items));

            // This one fails: Add replaces the quantity.
            It("adds more of it", () =>
            {
                basket.Add("tea", 1);
                Check.Equal(3, basket.Items);
            });
        });
    });
}
