public record Line(string Sku, int Quantity);

public class Basket
{
    public List<Line> Lines { get; } = [];

    public int Items => Lines.Sum(line => line.Quantity);

    public void Add(string sku, int quantity)
    {
        Lines.RemoveAll(line => line.Sku == sku);
        Lines.Add(new Line(sku, quantity));
    }
}
