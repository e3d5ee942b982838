namespace Understudy.Benchmarks.Assertions;

public sealed class Order
{
    public int Id { get; init; }

    public DateTime Created { get; init; }

    public required Customer Customer { get; init; }

    public required List<Line> Lines { get; init; }

    public required Dictionary<string, string> Tags { get; init; }

    /// <summary>
    /// Each call makes new objects and strings, so that no comparison can stop at a shared reference.
    /// </summary>
    public static List<Order> Many(int count) =>
    [
        .. Enumerable.Range(0, count).Select(id => new Order
        {
            Id = id,
            Created = DateTime.UnixEpoch.AddMinutes(id),
            Customer = new() { Name = $"Customer {id}", Email = $"c{id}@example.test" },
            Lines = [.. Enumerable.Range(0, 5).Select(at => new Line { Sku = $"sku-{at}", Quantity = at, Price = id })],
            Tags = Enumerable.Range(0, 2).ToDictionary(at => $"key-{at}", at => $"value-{id + at}"),
        }),
    ];
}

public sealed class Customer
{
    public required string Name { get; init; }

    public required string Email { get; init; }
}

public sealed class Line
{
    public required string Sku { get; init; }

    public int Quantity { get; init; }

    public decimal Price { get; init; }
}
