using Microsoft.Extensions.Logging;

namespace Understudy.Mocking.Tests;

public class MockContainerTests
{
    private readonly MockContainer _mocks = new();

    public interface IRates
    {
        IStore Store { get; }

        int Of(string currency);
    }

    public interface IOnlyInAHelper
    {
        int Value();
    }

    [Fact]
    public void Create_gives_each_parameter_the_mock_that_Get_gives()
    {
        var shop = _mocks.Create<Shop>();
        _mocks.Get<IStore>().When.Find(42).Returns(Order.For(42));

        shop.Buy(42);

        _mocks.Get<IMailer>().Received(1).Send(Arg.Any(), "paid");
        Assert.NotSame(shop, _mocks.Create<Shop>());
        Assert.Equal(["mock of IStore", "mock of IMailer"], _mocks.Mocks.Select(mock => mock.ToString()));
    }

    [Fact]
    public void Mocks_have_the_containers_mode()
    {
        Assert.Null(_mocks.Get<IRates>().Store);
        Assert.Equal(0, new MockContainer(MockMode.Auto).Get<IRates>().Store.Count());
        Assert.Contains("Unexpected call", Failure.Of(() => new MockContainer(MockMode.Strict).Get<IRates>().Of("EUR")));
    }

    [Fact]
    public void Classes_delegates_generics_and_optional_and_required_members_are_served()
    {
        var mock = IRates.Mock();
        _mocks.Use(mock);
        _mocks.Use<TimeProvider>(TimeProvider.System);

        var till = _mocks.Create<Till>();
        _mocks.Get<Func<int, string>>().When.Invoke(1).Returns("one");
        _mocks.Get<Printer>().When.Width().Returns(80);

        Assert.Equal(("one", 80, 3), (till.Format(1), till.Printer.Width(), till.Retries));
        Assert.Same(TimeProvider.System, till.Time);
        Assert.Same(mock, till.Helper.Rates);
        Assert.Same(mock, till.Printer.Rates);
        Assert.Same(_mocks.Get<ILogger<Till>>(), till.Logger);
        Assert.Same(_mocks.Get<IMailer>(), till.Mailer);
    }

    [Fact]
    public void The_longest_constructor_that_can_be_served_is_called()
    {
        Assert.Equal("unnamed", _mocks.Create<Branch>().Name);

        _mocks.Use("north");
        Assert.Equal("north", _mocks.Create<Branch>().Name);
    }

    [Fact]
    public void What_is_missing_or_circular_is_named_with_its_path()
    {
        Assert.Equal(
            "The container has no Guid (Chain needs Link needs Guid). Give it one with Use<Guid>(...).",
            Failure.Of(_mocks.Create<Chain>));
        Assert.Contains("Hen needs Egg needs Hen", Failure.Of(_mocks.Create<Hen>));
    }

    [Fact]
    public void Type_arguments_are_followed_through_methods_and_base_classes()
    {
        var fixture = new ReportFixture();
        fixture.Dependency<IOnlyInAHelper>().When.Value().Returns(5);

        Assert.Equal(5, fixture.Dependency<IOnlyInAHelper>().Value());
        Assert.Same(fixture.Logger, fixture.Subject.Logger);
        Assert.IsAssignableFrom<IMock>(Like(1.5));
    }

    private IComparer<T> Like<T>(T example) =>
        example is null ? throw new ArgumentNullException(nameof(example)) : _mocks.Get<IComparer<T>>();

    public abstract class Fixture<TSubject>
        where TSubject : class
    {
        private readonly MockContainer _mocks = new();

        public TSubject Subject => _mocks.Create<TSubject>();

        public ILogger Logger => Dependency<ILogger<TSubject>>();

        public T Dependency<T>() => _mocks.Get<T>();
    }

    public abstract class Middle<T> : Fixture<Report<T>>;

    public sealed class ReportFixture : Middle<int>;

    public sealed record Report<T>(ILogger<Report<T>> Logger);

    public abstract class Printer(IRates rates)
    {
        public IRates Rates => rates;

        public abstract int Width();
    }

    public sealed record Helper(IRates Rates);

    public sealed record Till(
        Func<int, string> Format,
        Printer Printer,
        Helper Helper,
        TimeProvider Time,
        ILogger<Till>? Logger = null,
        int Retries = 3)
    {
        public required IMailer Mailer { get; init; }
    }

    public sealed record Branch(IRates Rates, string Name)
    {
        public Branch(IRates rates)
            : this(rates, "unnamed")
        {
        }
    }

    public sealed record Link(Guid Id);

    public sealed record Chain(Link Link);

    public sealed record Hen(Egg Egg);

    public sealed record Egg(Hen Hen);
}
