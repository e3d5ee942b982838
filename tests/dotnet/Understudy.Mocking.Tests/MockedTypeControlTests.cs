using System.ComponentModel;

namespace Understudy.Mocking.Tests;

/// <summary>The controls work on a variable of the mocked type, whichever class the mock has.</summary>
public partial class MockedTypeControlTests
{
    private readonly IStore _store = IStore.Mock();

    public interface IReader<T>
    {
        T Read(int id);

        T Read(string key);

        TOther Convert<TOther>(T item);
    }

    public interface IOrders : IDisposable, IReader<Order>
    {
        new void Dispose();

        int Total { get; }
    }

    public interface IBoth : IReader<int>, IReader<string>;

    public interface IHandMade
    {
        int First();

        int Second();
    }

    [Fact]
    public void A_field_of_the_mocked_type_has_every_control()
    {
        using var scope = TestScope.Begin();
        _store.When.Find(42).Returns(Order.For(42));
        _store.Expect.Save(Order.For(42));

        new Shop(_store, IMailer.Mock(MockMode.Loose)).Buy(42);

        Assert.Equal(42, _store.Calls.Find(Arg.Any())[0].id);
        Assert.Contains("no other calls", Failure.Of(() => _store.ReceivedNoOtherCalls()));
        _store.Received().Find(42);
        _store.Received(1).Find(42);
        _store.Received(atMost: 0).Count();
        _store.ReceivedNoOtherCalls();
        Assert.Equal(2, _store.AllCalls().Count);
        _store.ResetCalls();
        Assert.Contains("got 0", Failure.Of(() => _store.Received(1).Find(42)));
    }

    [Fact]
    public void Settings_return_the_same_mock_and_Reset_forgets()
    {
        IStore same = _store.MatchByEquals().SnapshotArguments();
        same.When.Count().Returns(1);
        _store.Reset();

        Assert.Same(_store, same);
        Assert.Contains("Unexpected call", Failure.Of(() => _store.Count()));
    }

    [Fact]
    public void A_real_object_and_null_are_refused()
    {
        IDisposable real = new MemoryStream();
        IStore? missing = null;

        Assert.Contains("this is a real MemoryStream", Failure.Of(() => real.Received(0).Dispose()));
        Assert.Contains("this is null", Failure.Of(() => missing!.When.Count()));
    }

    [Fact]
    public void A_base_interface_controls_the_mock_of_a_derived_one()
    {
        var orders = IOrders.Mock();
        IReader<Order> reader = orders;
        IDisposable disposable = orders;
        _ = (IReader<Order>.Mock(), IDisposable.Mock());

        reader.Received(0).Read("a");
        reader.When.Read("a").Returns(key => Order.For(key.Length));
        reader.When.Convert<int>(Arg.Any()).Returns(7);
        disposable.When.Dispose();
        orders.Dispose();

        Assert.Equal((Order.For(1), 7), (orders.Read("a"), orders.Convert<int>(Order.For(1))));
        Assert.Contains("Unexpected call", Failure.Of(() => orders.Read(1)));
        Assert.Equal("a", reader.Calls.Read(Arg.Any<string>())[0].key);
        orders.Received(1).Read("a");
        disposable.Received(1).Dispose();
    }

    [Fact]
    public void The_most_derived_mocked_type_gives_the_controls()
    {
        IOrders orders = IOrders.Mock();
        IReader<object> boxes = IReader<object>.Mock();
        orders.When.Total.Returns(3);
        boxes.When.Read(1).Returns(id => id + 1);

        Assert.Equal((3, 2), (orders.Total, boxes.Read(1)));
        orders.Received(0).Read(1);
        orders.Reset();
    }

    [Fact]
    public void A_member_that_the_mock_has_twice_is_refused()
    {
        IReader<int> reader = IBoth.Mock();

        Assert.Contains("for several type arguments", Failure.Of(() => reader.When.Read(1)));
    }

    [Fact]
    public void A_declared_mock_is_controlled_through_its_type_except_for_its_own_members()
    {
        IHandMade mock = new HandMade();
        IStore shared = new StoreMock();
        mock.When.Second().Returns(2);
        shared.When.Count().Returns(3);

        Assert.Equal((1, 2, 3), (mock.First(), mock.Second(), shared.Count()));
        Assert.Contains("does not mock that member", Failure.Of(() => mock.Received(0).First()));
    }

    [Fact]
    public void Classes_delegates_and_events_work_too()
    {
        TimeProvider time = TimeProvider.Mock();
        Func<int, string> load = Func<int, string>.Mock();
        INotifyPropertyChanged model = INotifyPropertyChanged.Mock();
        object? sender = null;

        time.When.GetTimestamp().Returns(5);
        load.When.Invoke(1).Returns("one");
        model.PropertyChanged += (from, _) => sender = from;
        model.Raise.PropertyChanged(new("Total"));

        Assert.Equal((5, "one"), (time.GetTimestamp(), load(1)));
        Assert.Same(model, sender);
        load.Received(1).Invoke(1);
    }

    [Mock<IHandMade>]
    private sealed partial class HandMade
    {
        int IHandMade.First() => 1;
    }
}
