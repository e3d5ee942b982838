namespace NativeAot;

internal sealed record Address(string City);

internal sealed record Order(int Id, Address Address, List<string> Items);

internal interface IStore
{
    Task<Order?> FindAsync(int id);

    bool TryGetSetting<T>(string key, out T value);

    void Save(Order order);
}

internal interface IMailer
{
    event EventHandler<string> Bounced;

    void Send(Address address, string text);
}

internal sealed class Shop(IStore store, IMailer mailer)
{
    public async Task BuyAsync(int id)
    {
        var order = await store.FindAsync(id) ?? throw new KeyNotFoundException($"There is no order {id}.");

        store.Save(order);
        mailer.Send(order.Address, store.TryGetSetting("receipt", out string text) ? text : "paid");
    }
}
