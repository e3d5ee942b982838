using System.Net.Http.Json;

public record Product(string Sku, int Stock);

public class ShopClient(HttpClient client)
{
    public async Task OrderAsync(string sku, int quantity)
    {
        var product = await client.GetFromJsonAsync<Product>($"products/{sku}");
        quantity = Math.Min(quantity, product!.Stock);

        var response = await client.PostAsJsonAsync("orders", new { sku, quantity });
        response.EnsureSuccessStatusCode();
    }
}
