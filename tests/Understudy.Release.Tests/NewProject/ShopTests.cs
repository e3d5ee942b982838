using Understudy;
using Xunit;

[assembly: Adapt(typeof(File))]

namespace NewProject;

public sealed record Order(int Id, bool IsPaid);

public interface IStore
{
    Order Find(int id);

    void Save(Order order);
}

public sealed class Shop(IStore store)
{
    public void Pay(int id) => store.Save(store.Find(id) with { IsPaid = true });
}

public class ShopTests
{
    private readonly Order order = new(42, IsPaid: false);

    [Fact]
    public void Paying_saves_the_order_as_paid()
    {
        using var scope = TestScope.Begin();

        var store = IStore.Mock();
        store.When.Find(42).Returns(order);
        store.Expect.Save(order with { IsPaid = true });

        new Shop(store).Pay(42);
    }

    [Fact]
    public void A_wrong_argument_is_named_by_its_path()
    {
        var store = IStore.Mock();
        store.When.Save(order with { IsPaid = true });

        var failure = Require.Throws<UnderstudyException>(() => store.Save(order));

        Require.Contains("order.IsPaid: expected true, got false", failure.Message);
    }

    [Fact]
    public void An_adapter_and_its_mock_are_interchangeable()
    {
        var mock = IFile.Mock();
        mock.When.Exists("none").Returns(true);

        Require.Equal([false, true], new IFile[] { new FileAdapter(), mock }.Select(file => file.Exists("none")));
    }
}
