using Understudy;
using Xunit;

public class ShopTests
{
    [Fact]
    public void Paying_saves_the_order_as_paid()
    {
        using var scope = TestScope.Begin();
        var store = IStore.Mock();
        var mailer = IMailer.Mock();
        store.When.Find(42).Returns(new Order(42, "ada@example.com", IsPaid: false));
        store.Expect.Save(new Order(42, "ada@example.com", IsPaid: true));
        mailer.Expect.Send("ada@example.com", Arg.Any());

        new Shop(store, mailer).Pay(42);
    }
}
