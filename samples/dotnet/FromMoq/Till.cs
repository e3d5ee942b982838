namespace Shop;

public interface IPrices
{
    int Of(string item);
}

public interface IPrinter
{
    void Print(string line);
}

public class Till(IPrices prices, IPrinter printer)
{
    public void Sell(string item) => printer.Print($"{item}: {prices.Of(item)}");
}
