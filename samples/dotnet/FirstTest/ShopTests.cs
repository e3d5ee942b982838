using Understudy;
using Xunit;

public class ShopTests
{
    private readonly IStore _store = IStore.Mock();

    [Fact]
    public void Paying_saves_the_order_as_paid()
    {
        using var scope = TestScope.Begin();
        _store.When.Find(42).Returns(new Order(42, IsPaid: false));
        _store.Expect.Save(new Order(42, IsPaid: true));

        new Shop(_store).Pay(42);
    }

    // This one fails: Refund leaves the order paid.
    [Fact]
    public void Refunding_saves_the_order_as_unpaid()
    {
        using var scope = TestScope.Begin();
        _store.When.Find(42).Returns(new Order(42, IsPaid: true));
        _store.Expect.Save(new Order(42, IsPaid: false));

        new Shop(_store).Refund(42);
    }
}
