using System.Numerics;

namespace Understudy.Mocking.Tests;

public partial class GenericTests
{
    public interface IRepository<T>
        where T : class
    {
        T? Find(int id);

        void Add(T item, int priority);
    }

    public interface ICache
    {
        T Get<T>(string key);

        bool TryGet<T>(string key, out T value);

        void Put<T>(string key, T value)
            where T : class, new();

        int CountOf<T>(List<T> items);

        T? First<T>(IEnumerable<T> items)
            where T : struct;
    }

    public interface IMoney<TSelf>
        where TSelf : IMoney<TSelf>
    {
        static abstract TSelf Zero { get; }

        static abstract TSelf operator +(TSelf left, TSelf right);

        static abstract explicit operator int(TSelf money);
    }

    internal interface IClock
    {
        static abstract int Now();
    }

    private interface ISecret
    {
        Hidden Reveal(Hidden hidden);
    }

    [Fact]
    public void One_generic_mock_serves_every_type_argument_even_a_private_one()
    {
        var orders = IRepository<Order>.Mock();
        var hidden = IRepository<Hidden>.Mock();
        orders.When.Find(1).Returns(Order.For(1));
        hidden.When.Find(1).Returns(new Hidden(2));

        Assert.Equal([1, 2], [orders.Find(1)!.Id, hidden.Find(1)!.Id]);
        Assert.Null(Loose<string>().Find(1));

        static IRepository<T> Loose<T>()
            where T : class => IRepository<T>.Mock(MockMode.Loose);
    }

    [Fact]
    public void An_interface_type_argument_mixes_with_matchers()
    {
        IStore store = IStore.Mock();
        var stores = new RepositoryMock<IStore>();
        stores.When.Add(store, Arg.Any());

        stores.Add(store, 1);

        Assert.Same(store, stores.Calls.Add(Arg.Any(), 1)[0].item);
    }

    [Fact]
    public async Task A_task_as_type_argument_gets_the_async_setups()
    {
        var load = Func<int, Task<string>>.Mock();
        load.When.Invoke(1).Returns("one");
        load.When.Invoke(2).Throws<IOException>();

        Assert.Equal("one", await load.Invoke(1));
        Assert.True(load.Invoke(2).IsFaulted);
    }

    [Fact]
    public void Generic_methods_are_set_up_for_each_type_argument()
    {
        var cache = ICache.Mock();
        cache.When.Get<int>("a").Returns(1);
        cache.When.Get<string>("a").Returns("one");
        cache.When.First([1, 2]).Returns(items => items.First());
        cache.When.TryGet<int>("a").SetsValue(3).Returns(true);

        Assert.Equal((1, "one", 1), (cache.Get<int>("a"), cache.Get<string>("a"), cache.First([1, 2])));
        Assert.Equal((true, 3), (cache.TryGet("a", out int value), value));
        Assert.Contains("type arguments: expected <string>, got <long>", Failure.Of(() => cache.Get<long>("a")));
    }

    [Fact]
    public void AnyType_matches_any_type_argument_despite_constraints_and_inside_other_types()
    {
        var cache = ICache.Mock();
        var stored = new List<object?>();
        cache.When.Put<AnyType>("a", Arg.Any()).Does((_, value) => stored.Add(value.Value));
        cache.When.Put("b", Arg.Any());
        cache.When.CountOf(Arg.Any<List<AnyType>>()).Returns(2);
        cache.When.Get<List<AnyType>>(Arg.Any());
        cache.When.TryGet<AnyType>("a").SetsValue(new("text"));

        cache.Put("a", new List<int> { 1 });
        cache.Put("b", new object());

        Assert.Equal([new List<int> { 1 }], stored);
        Assert.Equal(2, cache.CountOf([1.5]));
        Assert.Null(cache.Get<List<int>>("a"));
        Assert.Equal("text", cache.TryGet<string>("a", out var text) ? null : text);
        Failure.Of(() => cache.Get<int[]>("a"));
        cache.Received(2).Put<AnyType>(Arg.Any(), Arg.Any());
    }

    [Fact]
    public void A_result_for_any_type_must_fit_the_call()
    {
        var cache = ICache.Mock();
        cache.When.Get<AnyType>("a").Returns(new AnyType(1));

        Assert.Equal(1, cache.Get<int>("a"));
        Assert.Contains("returned 1, but this call needs a string", Failure.Of(() => cache.Get<string>("a")));
    }

    [Fact]
    public void Static_abstract_members_and_operators_go_to_the_tests_mock()
    {
        var (money, zero) = (new Money(), new Money());
        money.When.Zero.Returns(zero);
        money.When.op_Addition(zero, Arg.Any()).Returns((_, right) => right);
        money.When.op_Explicit(money).Returns(5);

        Assert.Equal(5, Sum(money, new Money()));

        static int Sum<T>(T first, T _)
            where T : IMoney<T> => (int)(T.Zero + first);
    }

    [Fact]
    public async Task Parallel_flows_keep_their_own_static_members()
    {
        static int Read<T>(T _)
            where T : IClock => T.Now();

        var readings = await Task.WhenAll(Enumerable.Range(0, 20).Select(time => Task.Run(async () =>
        {
            var clock = IClock.Mock();
            clock.When.Now().Returns(time);
            await Task.Yield();
            return Read(clock);
        })));

        Assert.Equal(Enumerable.Range(0, 20), readings);
    }

    [Fact]
    public void A_static_member_without_a_mock_says_what_to_do()
    {
        static T Zero<T>()
            where T : IAdditiveIdentity<T, T> => T.AdditiveIdentity;

        Assert.Contains("this test has no mock of it", Failure.Of(Zero<Identity>));
    }

    [Fact]
    public void A_private_interface_is_mocked_by_a_class_beside_it()
    {
        var secret = new SecretMock();
        secret.When.Reveal(new Hidden(1)).Returns(new Hidden(2));

        Assert.Equal(2, secret.Reveal(new(1)).Id);
    }

    private sealed record Hidden(int Id);

    [Mock(typeof(IRepository<>))]
    private sealed partial class RepositoryMock<TItem>;

    [Mock(typeof(IMoney<Money>))]
    private sealed partial class Money;

    [Mock(typeof(IAdditiveIdentity<Identity, Identity>))]
    private sealed partial class Identity;

    [Mock<ISecret>]
    private sealed partial class SecretMock;
}
