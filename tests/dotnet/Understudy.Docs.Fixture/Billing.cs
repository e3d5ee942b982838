using Understudy;

[ExtractInterface]
public partial class Billing
{
    public decimal Total { get; private set; }

    /// <summary>Adds an amount to the total.</summary>
    public void Charge(decimal amount) => Total += amount;
}

public class Checkout(IBilling billing)
{
    public void Buy(decimal price) => billing.Charge(price > 100 ? price : price + 5);
}
