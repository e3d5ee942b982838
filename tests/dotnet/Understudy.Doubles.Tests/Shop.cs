namespace Understudy.Doubles.Tests;

public sealed record User(long Id, string Name, string? Email = null);

public sealed record Line(string Sku, int Quantity);

public sealed record Order(string Customer, Line[] Lines);

public enum Status
{
    Open,
    Paid,
}

public interface IMailer
{
    void Send(string text);
}
