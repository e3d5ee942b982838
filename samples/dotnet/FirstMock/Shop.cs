public record Order(int Id, string Email, bool IsPaid);

public interface IStore
{
    Order Find(int id);

    void Save(Order order);
}

public interface IMailer
{
    void Send(string to, string text);
}

public class Shop(IStore store, IMailer mailer)
{
    public void Pay(int id)
    {
        var order = store.Find(id);
        mailer.Send(order.Email, "Thank you!");
        store.Save(order);
    }
}
