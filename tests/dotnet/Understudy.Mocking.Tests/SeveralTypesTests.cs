namespace Understudy.Mocking.Tests;

public partial class SeveralTypesTests
{
    public interface ICounter : IDisposable
    {
        event Action Overflowed;

        int Count();

        int Twice() => 2 * Count();
    }

    public interface IGauge
    {
        IMailer Alarm { get; }

        int Read();

        void Zero();

        string Unit();
    }

    [Fact]
    public void One_mock_is_each_of_its_interfaces()
    {
        var store = AllOf<IStore, IDisposable>.Mock();
        store.When.Count().Returns(3);
        store.When.Dispose();

        Assert.Equal(3, CountAndClose(store));
        store.Received(1).Dispose();
        Assert.Contains("Unexpected call: IStore.Find(1)", Failure.Of(() => store.Find(1)));
        Assert.False((object)IStore.Mock() is IDisposable);
    }

    [Fact]
    public void A_variable_of_one_type_has_that_type_s_controls()
    {
        IMailer mailer = AllOf<IMailer, IComparable<int>>.Mock();
        ((IComparable<int>)mailer).When.CompareTo(1).Returns(-1);

        Assert.Equal(-1, ((IComparable<int>)mailer).CompareTo(1));
        mailer.Received(0).Send(Arg.Rest());
        ((IComparable<int>)mailer).Received(1).CompareTo(1);
    }

    [Fact]
    public void Shared_members_have_one_setup_and_defaults_and_events_work()
    {
        var (mock, raised) = (AllOf<IStore, ICounter, IDisposable, IStore>.Mock(MockMode.CallBase), 0);
        mock.When.Count().Returns(4);
        mock.Overflowed += () => raised++;

        mock.Raise.Overflowed();

        Assert.Equal([4, 4, 8, 1], [((IStore)mock).Count(), ((ICounter)mock).Count(), mock.Twice(), raised]);
    }

    [Fact]
    public void Naming_a_class_s_interface_takes_over_its_explicit_and_non_virtual_members()
    {
        var meter = AllOf<IGauge, Meter>.Mock(MockMode.CallBase, "volt");
        meter.When.Read().Returns(7);
        meter.When.Zero();
        IGauge gauge = meter;

        gauge.Zero();

        Assert.Equal((7, 7, "volt"), (gauge.Read(), meter.Read(), gauge.Unit()));
        meter.Received(1).Zero();
        meter.When.Unit().Returns("amp");
        Assert.Equal(("amp", "volt"), (gauge.Unit(), meter.Unit()));
        Assert.Contains("Unexpected call", Failure.Of(() => gauge.Alarm));
    }

    [Fact]
    public void A_class_alone_keeps_its_explicit_members() =>
        Assert.Throws<NotSupportedException>(((IGauge)Meter.Mock("volt")).Zero);

    [Fact]
    public void It_can_be_named_and_be_an_Auto_mock()
    {
        var mock = new GaugeMock(MockMode.Auto);

        mock.Alarm.Send(Order.For(1).Customer, "high");
        mock.Dispose();

        mock.Alarm.Received(1).Send(Arg.Any(), "high");
        mock.Received(1).Dispose();
    }

    private static int CountAndClose(IStore store)
    {
        using (store as IDisposable)
        {
            return store.Count();
        }
    }

    public class Meter(string unit) : IGauge
    {
        IMailer IGauge.Alarm => throw new NotSupportedException();

        public virtual int Read() => 0;

        public string Unit() => unit;

        void IGauge.Zero() => throw new NotSupportedException();
    }

    [Mock<AllOf<IDisposable, IGauge>>]
    private sealed partial class GaugeMock;
}
