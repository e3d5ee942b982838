public record Order(int Id, bool IsPaid);

public interface IStore
{
    Order Find(int id);

    void Save(Order order);
}

public class Shop(IStore store)
{
    public void Pay(int id) => store.Save(store.Find(id) with { IsPaid = true });

    public void Refund(int id) => store.Save(store.Find(id));
}
