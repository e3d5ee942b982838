namespace Understudy.Mocking.Tests;

public sealed record Address(string City);

public sealed record Customer(string Name, Address Address);

public sealed record Order(int Id, Customer Customer)
{
    public static Order For(int id, string city = "Oslo") => new(id, new("Ada", new(city)));
}

public interface IStore
{
    string Name { get; set; }

    Order? Find(int id);

    void Save(Order order);

    int Count();

    Task<Order?> FindAsync(int id, CancellationToken cancellation = default);

    Task SaveAsync(Order order);

    bool TryFind(int id, out Order? order);
}

public interface IMailer
{
    void Send(Customer receiver, string text);
}

[Mock<IStore>]
public partial class StoreMock;

public sealed class Shop(IStore store, IMailer mailer)
{
    public void Buy(int id)
    {
        var order = store.Find(id)!;
        store.Save(order);
        mailer.Send(order.Customer, "paid");
    }
}
