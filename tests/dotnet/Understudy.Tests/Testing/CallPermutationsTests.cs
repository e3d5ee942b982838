namespace Understudy.Tests.Testing;

public class CallPermutationsTests
{
    [Fact]
    public void Each_order_gets_a_fresh_set_up() =>
        Assert.Equal(["a b c", "a c b"], CallPermutations.Passing(AFirst));

    [Fact]
    public void Surprises_in_either_direction_are_reported()
    {
        CallPermutations.Verify(AFirst, "a b c", "a  c b");

        var message = FailureOf(() => CallPermutations.Verify(AFirst, "a b c", "b a c"));

        Assert.Contains("1) The order \"a c b\" passed, but is not listed.", message);
        Assert.Contains("2) The order \"b a c\" is listed, but failed:\n     Check.True failed", message);
    }

    [Fact]
    public void Mistakes_in_the_set_up_are_not_taken_for_refused_orders()
    {
        Assert.Contains("The set-up failed", FailureOf(() => CallPermutations.Verify(_ => throw new IOException())));
        Assert.Contains("added 0", FailureOf(() => CallPermutations.Verify(_ => { })));
        Assert.Contains("\"a b\" is no order", FailureOf(() => CallPermutations.Verify(AFirst, "a b")));
        Assert.Contains(
            "without spaces",
            FailureOf(() => CallPermutations.Verify(calls => calls.Add("a b", () => { }))));
    }

    private static void AFirst(NamedCalls calls)
    {
        var opened = false;

        calls.Add("a", async () =>
        {
            await Task.Yield();
            opened = true;
        });
        calls.Add("b", () => Check.True(opened));
        calls.Add("c", () => Require.True(opened));
    }
}
