using Understudy;
using Xunit;

public class ShopClientTests
{
    private readonly HttpMock _http = new("https://api.shop.test/");

    [Fact]
    public async Task An_order_is_posted()
    {
        using var scope = TestScope.Begin();
        _http.When.Get("products/tea").ReturnsJson(new { sku = "tea", stock = 10 });
        _http.Expect.Post("orders").WithJson(new { sku = "tea", quantity = 3 }).Returns(201);

        await new ShopClient(_http.CreateClient()).OrderAsync("tea", 3);
    }

    // This one fails: the client orders no more than is in stock.
    [Fact]
    public async Task What_is_out_of_stock_is_ordered_too()
    {
        using var scope = TestScope.Begin();
        _http.When.Get("products/tea").ReturnsJson(new { sku = "tea", stock = 2 });
        _http.Expect.Post("orders").WithJson(new { sku = "tea", quantity = 3 }).Returns(201);

        await new ShopClient(_http.CreateClient()).OrderAsync("tea", 3);
    }
}
