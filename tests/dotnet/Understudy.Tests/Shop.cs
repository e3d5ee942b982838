namespace Understudy.Tests;

internal sealed record Address(string City, string Street = "Storgata");

internal sealed record Customer(string Name, Address Address);

internal sealed record Line(string Sku, int Quantity, decimal Price = 10m);

internal sealed record Order(int Id, Customer Customer, List<Line> Lines)
{
    public DateTime Created { get; init; }

    public static Order Sample(int id = 1, string city = "Oslo") =>
        new(id, new("Ada", new(city)), [new("tea", 2), new("jam", 1)]);
}

internal sealed class Node
{
    public int Value { get; set; }

    public Node? Next { get; set; }

    public static Node Chain(int length, int last = 0)
    {
        var head = new Node { Value = last };
        for (var count = 1; count < length; count++)
        {
            head = new Node { Next = head };
        }

        return head;
    }
}
