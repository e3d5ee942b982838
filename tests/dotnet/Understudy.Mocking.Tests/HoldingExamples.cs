namespace Understudy.Mocking.Tests;

/// <summary>The examples of docs/dotnet/mocks.md and mock-reference.md on holding and making mocks.</summary>
public class HoldingExamples
{
    private readonly IStore _store = IStore.Mock();

    public interface IClock;

    public interface IMail
    {
        bool Send(string text);
    }

    public interface IHub
    {
        IMail Mail { get; }

        string Name { get; set; }
    }

    [Fact]
    public void A_mock_in_a_field()
    {
        var order = Order.For(42);

        _store.When.Find(42).Returns(order);

        Assert.Same(order, _store.Find(42));
    }

    [Fact]
    public void An_auto_mock()
    {
        var hub = IHub.Mock(MockMode.Auto);
        hub.Mail.When.Send(Arg.Any()).Returns(true);
        hub.Name = "main";

        Assert.Equal((true, "main"), (hub.Mail.Send("hi"), hub.Name));
    }

    [Fact]
    public void A_container_and_the_order_of_its_calls()
    {
        var (order, clock) = (Order.For(42), IClock.Mock());

        var mocks = new MockContainer();
        mocks.Use<IClock>(clock);
        var shop = mocks.Create<Shop>();
        mocks.Get<IStore>().When.Find(42).Returns(order);

        var (store, mailer) = (mocks.Get<IStore>(), mocks.Get<IMailer>());
        shop.Buy(42);

        CallOrder.Verify(store.Received().Save(order), mailer.Received().Send(Arg.Rest()));
        Assert.Same(clock, mocks.Get<IClock>());
    }
}
