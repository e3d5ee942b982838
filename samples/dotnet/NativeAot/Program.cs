using System.Runtime.CompilerServices;
using NativeAot;
using Understudy;

// Tests without a runner, in a program without a JIT.
Console.WriteLine($"Dynamic code: {RuntimeFeature.IsDynamicCodeSupported}");

await Run("Buying saves the order and then mails", async () =>
{
    var (store, mailer) = (IStore.Mock(), IMailer.Mock());
    store.When.FindAsync(42).Returns(id => OrderFrom("Oslo") with { Id = id });
    store.When.TryGetSetting<string>("receipt").SetsValue("thanks").Returns(true);
    CallOrder.Chain(store.Expect.Save(OrderFrom("Oslo")), mailer.Expect.Send(Arg.Any(), "thanks"));

    await new Shop(store, mailer).BuyAsync(42);

    Require.Equal(42, store.Calls.FindAsync(Arg.Any())[0].id);
    store.Received(1).TryGetSetting<AnyType>(Arg.Regex("^rec"));
});

await Run("Classes, spans, events and snapshots work", () =>
{
    using var stream = Stream.Mock(MockMode.Loose);
    stream.When.Read(Arg.Any<Span<byte>>()).SetsBuffer("hi"u8).Returns(2);
    Span<byte> buffer = stackalloc byte[2];
    stream.ReadExactly(buffer);
    Require.Equal("hi"u8.ToArray(), buffer.ToArray());

    var (mailer, bounced) = (IMailer.Mock(), "");
    mailer.Bounced += (_, address) => bounced = address;
    mailer.Raise.Bounced("Oslo");
    Require.Equal("Oslo", bounced);

    var (store, order) = (IStore.Mock(MockMode.Loose).SnapshotArguments(), OrderFrom("Oslo"));
    store.Save(order);
    order.Items.Clear();
    store.Received(1).Save(OrderFrom("Oslo"));

    return Task.CompletedTask;
});

await Run("This one fails, to show how", () =>
{
    var store = IStore.Mock();
    store.When.Save(OrderFrom("Oslo"));
    store.Save(OrderFrom("Bergen"));

    return Task.CompletedTask;
});

static Order OrderFrom(string city) => new(42, new(city), ["tea"]);

static async Task Run(string name, Func<Task> test)
{
    try
    {
        using (TestScope.Begin())
        {
            await test();
        }

        Console.WriteLine($"Passed: {name}");
    }
    catch (UnderstudyException failure)
    {
        Console.WriteLine($"Failed: {name}\n{failure.Message}");
    }
}
