namespace Understudy.Tests.Docs;

/// <summary>The examples of docs/dotnet/assertions.md, after the first, which is in Understudy.Docs.Fixture.</summary>
public class AssertionExamples
{
    [Fact]
    public void Options()
    {
        var expected = Order.Sample(id: 1);
        var order = Order.Sample(id: 2, city: "OSLO") with { Created = expected.Created.AddMilliseconds(5) };
        order.Lines.Reverse();

        Require.Equal(expected, order, o => o
            .Ignore<Order>(x => x.Id)
            .IgnoreOrder()
            .WithTolerance(TimeSpan.FromSeconds(1))
            .Using<string>(StringComparer.OrdinalIgnoreCase));
    }

    [Fact]
    public void Placeholders()
    {
        var customer = Order.Sample().Customer;

        Require.Equal(new Customer("Ada", Placeholder.Of<Address>()), customer);
        Require.Equal(new Customer(Placeholder.Of<string>(), new Address("Oslo")), customer);
    }

    [Fact]
    public async Task Exceptions_and_polling()
    {
        var queue = new System.Collections.Concurrent.ConcurrentQueue<string>(["paid"]);

        var error = await Require.ThrowsAsync<IOException>(() => File.ReadAllTextAsync("missing.txt"));
        Require.MessageContains("missing.txt", error);

        await Require.Eventually(() => !queue.IsEmpty, TimeSpan.FromSeconds(2));
        await Require.Eventually(() => Check.Equal(["paid"], queue));
    }

    [Fact]
    public void Scopes()
    {
        var server = new MemoryStream();
        {
            using var scope = TestScope.Begin();
            scope.Cleanup(server.Dispose);
            scope.Printing = new PrintOptions { MaxItems = 50, MaxDifferences = 100 };
        }

        Assert.False(server.CanRead);
    }
}
