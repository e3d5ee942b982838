namespace Understudy.Mocking.Tests;

public class CallOrderTests
{
    private static readonly Dictionary<string, Action<Expectation, Expectation, Expectation, Expectation>> Orders = new()
    {
        ["chain"] = (a, b, c, d) => CallOrder.Chain(a, b, c, d),
        ["nested"] = (a, b, c, d) => CallOrder.Chain(CallOrder.Chain(a, b), CallOrder.Parallel(), CallOrder.Chain(c, d)),
        ["parallel"] = (a, b, c, d) => CallOrder.Chain(a, CallOrder.Parallel(b, c), d),
        ["branches"] = (a, b, c, d) => CallOrder.Chain(CallOrder.Parallel(CallOrder.Chain(a, b), c), d),
        ["detach"] = (a, b, c, d) => CallOrder.Chain(a, CallOrder.Detach(b), c, d),
        ["head"] = (a, b, c, d) => CallOrder.Chain(a, CallOrder.Detach(DetachMode.Head, b), c, d),
        ["tail"] = (a, b, c, d) => CallOrder.Chain(a, CallOrder.Detach(DetachMode.Tail, b), c, d),
    };

    [Theory]
    [InlineData("chain", "abcd")]
    [InlineData("nested", "abcd")]
    [InlineData("parallel", "abcd acbd")]
    [InlineData("branches", "abcd acbd cabd")]
    [InlineData("detach", "abcd acbd acdb bacd")]
    [InlineData("head", "abcd bacd")]
    [InlineData("tail", "abcd acbd acdb")]
    public void Each_order_admits_exactly_its_permutations_across_mocks(string order, string admitted)
    {
        bool Passes(string calls) => Record.Exception(() =>
        {
            using var scope = TestScope.Begin();
            var (one, other) = (IProgress<char>.Mock(), IProgress<char>.Mock());
            Orders[order](one.Expect.Report('a'), other.Expect.Report('b'), one.Expect.Report('c'),
                other.Expect.Report('d'));
            foreach (var call in calls)
            {
                (call is 'a' or 'c' ? one : other).Report(call);
            }
        }) is null;

        Assert.Equal(admitted, string.Join(' ', Permutations("abcd").Where(Passes)));
    }

    [Fact]
    public void An_early_call_names_the_first_step_that_is_still_due()
    {
        var scope = TestScope.Begin();
        var store = IStore.Mock(MockMode.Loose);
        var line = Failure.Line() + 1;
        CallOrder.Chain(store.Expect.Find(1), store.Expect.Find(2), store.Expect.Count());
        store.When.Count();

        Assert.Equal(
            $"""
            Call out of order: IStore.Count()
              It matches IStore.Count() (set up at CallOrderTests.cs:{line})
              Still due before it: IStore.Find(1) (set up at CallOrderTests.cs:{line})
            """,
            Failure.OfCall(scope, () => store.Count()));
    }

    [Fact]
    public void A_step_takes_no_more_calls_once_a_later_one_has_begun()
    {
        var scope = TestScope.Begin();
        var store = IStore.Mock();
        store.Expect.Count().After(store.Expect.Find(1).AtLeast(1));
        store.Find(1);
        store.Find(1);
        store.Count();

        Assert.Contains("The order has moved on to IStore.Count()", Failure.OfCall(scope, () => store.Find(1)));
    }

    [Fact]
    public void The_same_call_can_stand_twice_in_a_chain()
    {
        using var scope = TestScope.Begin();
        var store = IStore.Mock();
        CallOrder.Chain(
            store.Expect.Count().AtLeast(1).Returns(1), store.Expect.Find(1), store.Expect.Count().Returns(2));

        Assert.Equal([1, 1, null, 2], new[] { store.Count(), store.Count(), store.Find(1)?.Id, store.Count() });
    }

    [Fact]
    public void An_optional_step_may_be_skipped_but_not_what_is_before_it()
    {
        var scope = TestScope.Begin();
        var store = IStore.Mock();
        CallOrder.Chain(store.Expect.Find(1), store.Expect.Find(2).Optional(), store.Expect.Find(3));

        Assert.Contains("Still due before it: IStore.Find(1)", Failure.Of(() => store.Find(3)));
        store.Find(1);
        store.Find(3);
        Assert.DoesNotContain("Missing call", Failure.Of(scope.Dispose));
    }

    [Fact]
    public void An_order_that_goes_in_a_circle_is_refused()
    {
        var store = IStore.Mock();
        var (first, second) = (store.When.Find(1), store.When.Find(2));
        CallOrder.Chain(first, second);

        Assert.Contains("after itself", Failure.Of(() => CallOrder.Chain(second, first)));
        Assert.Contains("after itself", Failure.Of(() => CallOrder.Chain(first, first)));
    }

    private static IEnumerable<string> Permutations(string letters) => letters.Length == 1
        ? [letters]
        : letters.SelectMany((letter, i) => Permutations(letters.Remove(i, 1)).Select(rest => letter + rest));
}
