namespace Understudy;

/// <summary>The counts and the order that every stub and expectation can be given.</summary>
/// <typeparam name="TSelf">The derived type, so that calls can be chained.</typeparam>
public abstract class Expectation<TSelf> : Expectation
    where TSelf : Expectation<TSelf>
{
    private protected Expectation()
    {
    }

    private protected TSelf Self => (TSelf)this;

    /// <summary>Takes exactly one call.</summary>
    public TSelf Once() => Times(1);

    /// <summary>Takes exactly two calls.</summary>
    public TSelf Twice() => Times(2);

    /// <summary>Forbids the call, even where a stub or a loose mock would answer it.</summary>
    public TSelf Never() => Times(0);

    /// <summary>Takes exactly this many calls.</summary>
    public TSelf Times(int count) => Between(count, count);

    /// <summary>Takes any number of calls, none included.</summary>
    public TSelf AnyTimes() => Between(0, int.MaxValue);

    /// <summary>Needs this many calls, and takes more.</summary>
    public TSelf AtLeast(int count)
    {
        Limit(count, null);
        return Self;
    }

    /// <summary>Takes up to this many calls.</summary>
    public TSelf AtMost(int count)
    {
        Limit(null, count);
        return Self;
    }

    /// <summary>Takes a number of calls within these bounds, both included.</summary>
    public TSelf Between(int atLeast, int atMost)
    {
        Limit(atLeast, atMost);
        return Self;
    }

    /// <summary>Passes without its calls too. The upper limit stays.</summary>
    public TSelf Optional()
    {
        MakeOptional();
        return Self;
    }

    /// <summary>Takes calls only once these steps are satisfied, as in <see cref="CallOrder.Chain"/>.</summary>
    public TSelf After(params CallOrder[] steps)
    {
        Chain(Parallel(steps), this);
        return Self;
    }
}
