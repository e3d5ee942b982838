namespace Understudy.Mocking.Tests;

public partial class AutoModeTests
{
    public interface IMail
    {
        IHub Hub { get; }

        IOutbox Outbox { get; }

        bool Send(string text);
    }

    public interface IOutbox
    {
        int Count();

        bool Holds(Ticket ticket);
    }

    public interface IResponse<out T>
    {
        T Body { get; }

        IOutbox Source { get; }
    }

    public interface IHub
    {
        string Name { get; set; }

        IMail Mail { get; set; }

        IMail? Spare { get; }

        IReadOnlyList<int> Ports { get; }

        IList<int>? Missing { get; }

        Order? Order { get; }

        int this[string key] { get; set; }

        Task<IMail> OpenAsync(string host, CancellationToken cancellation = default);

        ValueTask<IResponse<List<T>>> GetAsync<T>();

        Task<IResponse<List<T>>> FetchAsync<T>();

        T Resolve<T>();
    }

    public interface INeverMocked;

    [Fact]
    public void An_interface_result_is_an_Auto_mock_that_can_be_set_up_at_any_depth()
    {
        var hub = IHub.Mock(MockMode.Auto);
        hub.Mail.When.Send(Arg.Any()).Returns(true);
        hub.Mail.Hub.Mail.Outbox.When.Count().Returns(3);

        Assert.True(hub.Mail.Send("a"));
        Assert.False(hub.Spare!.Send("a"));
        Assert.Equal((3, 0), (hub.Mail.Hub.Mail.Outbox.Count(), hub.Mail.Outbox.Count()));
        hub.Mail.Received(1).Send("a");
    }

    [Fact]
    public async Task Equal_arguments_give_the_same_mock_whatever_the_token()
    {
        var hub = IHub.Mock(MockMode.Auto);
        using var source = new CancellationTokenSource();

        Assert.Same(await hub.OpenAsync("a"), await hub.OpenAsync("a", source.Token));
        Assert.NotSame(await hub.OpenAsync("a"), await hub.OpenAsync("b"));
        Assert.Same(await hub.GetAsync<int>(), await hub.GetAsync<int>());
        Assert.Equal(0, (await hub.GetAsync<string>()).Source.Count());
    }

    [Fact]
    public void Other_results_are_those_of_a_loose_mock()
    {
        var hub = IHub.Mock(MockMode.Auto);

        Assert.Equal("", hub.Name);
        Assert.IsType<List<int>>(hub.Ports);
        Assert.Null(hub.Missing);
        Assert.Null(hub.Order);
        Assert.Null(IHub.Mock(MockMode.Loose).Mail);
    }

    [Fact]
    public void Properties_and_indexers_remember_until_Reset_and_a_stub_wins()
    {
        var hub = IHub.Mock(MockMode.Auto);
        var (first, given) = (hub.Mail, IMail.Mock());
        (hub.Name, hub["a"], hub.Mail) = ("main", 1, given);

        Assert.Equal(("main", 1, 0), (hub.Name, hub["a"], hub["b"]));
        Assert.Same(given, hub.Mail);

        hub.When.Name.Returns("stub");
        Assert.Equal("stub", hub.Name);

        hub.Reset();
        Assert.Equal(("", 0), (hub.Name, hub["a"]));
        Assert.NotSame(first, hub.Mail);
    }

    [Fact]
    public async Task A_setup_without_a_result_gives_the_mock_too()
    {
        using var scope = TestScope.Begin();
        var hub = new NamedHub(MockMode.Auto);
        hub.Expect.OpenAsync("a").Does(() => { });

        hub.When.OpenAsync("a");

        Assert.Same(Assert.IsAssignableFrom<IMock>(await hub.OpenAsync("a")), await hub.OpenAsync("a"));
    }

    [Fact]
    public void A_result_takes_its_parents_settings()
    {
        var outbox = IHub.Mock(MockMode.Auto).MatchByEquals().Mail.Outbox;
        outbox.When.Holds(new Ticket()).Returns(true);

        Assert.False(outbox.Holds(new Ticket()));
    }

    [Fact]
    public void Threads_that_race_get_one_mock()
    {
        var hub = IHub.Mock(MockMode.Auto);

        Assert.Single(Enumerable.Range(0, 200).AsParallel().Select(_ => hub.Mail).Distinct());
    }

    [Fact]
    public void A_type_argument_that_has_no_mock_says_how_to_get_one() => Assert.Contains(
        "[assembly: MockTypes(typeof(", Failure.Of(() => IHub.Mock(MockMode.Auto).Resolve<INeverMocked>()));

    [Fact]
    public async Task A_mock_like_NSubstitutes_passes_its_habits_on()
    {
        IHub hub = IHub.Mock(MockMode.Auto);
        var response = await hub.LikeNSubstitute().FetchAsync<int>();

        Assert.Null(response.Body);
        Assert.Same(response.Source, response.Source);
        Assert.Empty(hub.Missing!);
    }

    public sealed class Ticket;

    [Mock<IHub>]
    private sealed partial class NamedHub;
}
