using System.Buffers;
using System.ComponentModel;
using Microsoft.Extensions.Logging;

namespace Understudy.Mocking.Tests;

/// <summary>The examples of docs/dotnet/mocks.md and mock-reference.md, line for line.</summary>
public partial class ManualExamples
{
    private static readonly Order Sample = Order.For(42);

    [Fact]
    public void A_whole_test()
    {
        var order = Sample;

        using var scope = TestScope.Begin();

        var store = IStore.Mock();
        var mailer = IMailer.Mock();
        store.When.Find(42).Returns(order);
        var save = store.Expect.Save(order).Once();
        var mail = mailer.Expect.Send(Arg.Any(), "paid");
        CallOrder.Chain(save, mail);

        new Shop(store, mailer).Buy(42);

        store.Received(1).Find(Arg.Any<int>());
        Check.Equal(42, store.Calls.Find(Arg.Any())[0].id);
    }

    [Fact]
    public async Task Behaviour()
    {
        var store = IStore.Mock();
        var saved = new List<Order>();

        store.When.Find(Arg.Any()).Returns(id => Order.For(id));
        store.When.Find(Arg.Where<int>(id => id < 0)).Throws(new IOException());
        store.When.Save(Arg.Any()).Does(order => saved.Add(order));
        store.When.Count().Returns(1, 2, 3);
        store.When.FindAsync(7).Throws<TimeoutException>().Then().Returns(Order.For(7));

        store.Save(store.Find(1)!);
        Require.Equal([Order.For(1)], saved);
        Require.Throws<IOException>(() => store.Find(-1));
        Require.Equal(3, store.Count() + store.Count());
        await Require.ThrowsAsync<TimeoutException>(() => store.FindAsync(7));
        Require.Equal(Order.For(7), await store.FindAsync(7));
    }

    [Fact]
    public void Members()
    {
        var (store, settings, codec) = (IStore.Mock(), MemberTests.ISettings.Mock(), RefStructTests.ICodec.Mock());
        var (model, order) = (INotifyPropertyChanged.Mock(), Sample);
        string? changed = null;
        model.PropertyChanged += (_, change) => changed = change.PropertyName;

        store.When.Name.Returns("main");                              // string Name { get; set; }
        store.When.SetName(Arg.Any());
        settings.When["theme"].Returns("dark");                       // string this[string key]
        model.Raise.PropertyChanged(new("Total"));                    // an event
        store.When.TryFind(42).SetsOrder(order).Returns(true);        // TryFind(int id, out Order? order)
        codec.When.Write([1, 2], Arg.Any()).Returns(2);               // a ReadOnlySpan<byte>, and a bool
        codec.When.Read(Arg.Any()).SetsBuffer("hi"u8).Returns(2);     // Read(Span<byte> buffer)

        store.Name = "other";
        Require.Equal(["main", "dark", "Total"], new[] { store.Name, settings["theme"], changed });
        Require.True(store.TryFind(42, out var found) && found == order);
        Require.Equal(4, codec.Write([1, 2], true) + codec.Read(new byte[2]));
    }

    [Fact]
    public void Any_type_argument()
    {
        var logger = ILogger<Shop>.Mock(MockMode.Loose);
        logger.Log(LogLevel.Warning, default, "Order 42 is late", null, (state, _) => state);

        logger.Received(1).Log(
            LogLevel.Warning, Arg.Any(), Arg.Where<AnyType>(state => $"{state}" == "Order 42 is late"), null, Arg.Any());
    }

    [Fact]
    public async Task Classes_and_delegates()
    {
        var handler = HttpMessageHandler.Mock();
        handler.When.SendAsync(Arg.Any(), Arg.Any()).Returns(new HttpResponseMessage());

        var shape = Shape.Mock("square", 4);
        shape.When.Area().Returns(9);
        shape.When.Scale(2).CallsBase();

        var load = Func<int, string>.Mock();
        load.When.Invoke(1).Returns("one");
        Func<int, string> function = load;

        using var client = new HttpClient(handler);
        Require.True((await client.GetAsync(new Uri("http://localhost/"))).IsSuccessStatusCode);
        Require.Equal((18.0, "one"), (shape.Scale(2), function(1)));
    }

    [Fact]
    public async Task Order_and_other_threads()
    {
        await using var scope = TestScope.Begin();
        var store = IStore.Mock();
        var (open, readA, readB) = (store.Expect.Find(0), store.Expect.Find(1), store.Expect.Find(2));
        var (audit, close) = (store.Expect.Find(3), store.Expect.Count());

        CallOrder.Chain(open, CallOrder.Parallel(readA, readB), CallOrder.Detach(audit), close);

        _ = Task.Run(() => (store.Find(3), store.Find(0), store.Find(2), store.Find(1), store.Count()));

        await scope.WaitAsync(TimeSpan.FromSeconds(10));
    }

    [Fact]
    public void Custom_matchers_and_named_mocks()
    {
        var store = new OrderStoreMock(MockMode.Loose);
        store.Find(2);

        store.Received(1).Find(new Even());
        Require.NotNull(new WriterMock<int>());
    }

    [Fact]
    public void A_property_that_remembers()
    {
        var store = IStore.Mock();

        var name = "";
        store.When.SetName(Arg.Any()).Does(value => name = value);
        store.When.Name.Returns(() => name);

        store.Name = "kept";
        Require.Equal("kept", store.Name);
    }

    public abstract class Shape(string name, int sides) : ClassTests.Shape(name, sides);

    [Mock<IStore>]
    private sealed partial class OrderStoreMock;

    [Mock(typeof(IBufferWriter<>))]
    private sealed partial class WriterMock<T>;

    private sealed class Even : Matcher<int>
    {
        public override bool Matches(int value) => value % 2 == 0;

        public override string Describe() => "an even number";
    }
}
