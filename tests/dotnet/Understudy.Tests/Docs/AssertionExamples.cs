namespace Understudy.Tests.Docs;

/// <summary>
/// The examples of docs/dotnet/assertions.md. Where the page shows a message, it is checked against the page.
/// </summary>
public class AssertionExamples
{
    [Fact]
    public void Require_and_Check()
    {
        var expected = Order.Sample();
        var order = Order.Sample(city: "Bergen");

        var message = FailureOf(() =>
        {
            using var scope = TestScope.Begin();

            Require.NotNull(order);                        // stops the test if it fails
            Check.Equal(expected, order);                  // goes on if it fails
            Check.Count(3, order.Lines, "one line a product");
        });

        Assert.Contains(message, File.ReadAllText(Path.Combine(Repository.Root, "docs/dotnet/assertions.md")));
    }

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
