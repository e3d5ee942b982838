namespace Understudy.Native.Fixture;

internal sealed record Address(string City);

internal sealed record Customer(string Name, Address Address, List<int> Orders);

internal record struct Point(int X, string Label);

internal sealed class Account
{
    public string? Owner { get; init; }

    public int Balance { get; init; }
}

internal sealed class Secret(int code)
{
    public int Reveal() => code;
}

internal sealed class Page : List<int>
{
    public int Total { get; init; }
}

internal sealed class Shelf(int width) : List<int>
{
    public int Width => width;
}

internal sealed class Caseless(string text)
{
    public override bool Equals(object? obj) => text.Equals(obj?.ToString(), StringComparison.OrdinalIgnoreCase);

    public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(text);

    public override string ToString() => text;
}
