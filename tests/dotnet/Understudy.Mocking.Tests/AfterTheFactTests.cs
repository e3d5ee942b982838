namespace Understudy.Mocking.Tests;

/// <summary>The order of calls that were made, and the calls that got a default by mistake.</summary>
public class AfterTheFactTests
{
    private readonly IStore _store = IStore.Mock(MockMode.Loose);
    private readonly IMailer _mailer = IMailer.Mock(MockMode.Loose);

    [Fact]
    public void An_order_spans_mocks_and_a_step_takes_a_run_of_calls()
    {
        _store.Find(1);
        _store.Find(2);
        _store.Count();
        _mailer.Send(Order.For(1).Customer, "paid");
        _store.Find(3);

        var (finds, mail) = (_store.Received().Find(Arg.Any()), _mailer.Received().Send(Arg.Rest()));
        CallOrder.Verify(finds, mail, finds);
        CallOrder.Verify([finds[1]], _store.Calls.Count(), mail);
        CallOrder.Verify(finds, finds, finds);

        Assert.Contains("IStore.Find(3) came after the last step", Failure.Of(() => CallOrder.Verify(finds, mail)));
        Assert.Contains("no call was left for step 4", Failure.Of(() => CallOrder.Verify(finds, finds, finds, finds)));
    }

    [Fact]
    public void A_wrong_order_shows_both()
    {
        _store.Count();
        _store.Find(1);

        Assert.Equal(
            """
            Calls out of order: IStore.Count() came when step 1 was due.
              Expected:
                1. IStore.Find(1)
                2. IStore.Count()
              Got:
                IStore.Count()
                IStore.Find(1)
            """,
            Failure.Of(() => CallOrder.Verify(_store.Received().Find(1), _store.Received().Count())));
    }

    [Fact]
    public void An_order_cannot_pass_for_want_of_calls()
    {
        _store.Count();
        var counts = _store.Calls.Count();

        Assert.Contains("has no call: IStore.Find(1)", Failure.Of(() => CallOrder.Verify(counts, _store.Calls.Find(1))));
        Assert.Throws<ArgumentException>(() => CallOrder.Verify(counts));
        _store.ResetCalls();
        Assert.Contains("has been reset", Failure.Of(() => CallOrder.Verify(counts, counts)));
    }

    [Fact]
    public void Long_alternating_logs_keep_their_order()
    {
        for (var i = 0; i < 300; i++)
        {
            _store.Find(i);
            _mailer.Send(Order.For(1).Customer, $"{i}");
        }

        CallOrder.Verify([.. Enumerable.Range(0, 300).SelectMany(
            i => new IReadOnlyList<RecordedCall>[] { _store.Calls.Find(i), _mailer.Calls.Send(Arg.Any(), $"{i}") })]);
        Assert.Contains("out of order", Failure.Of(
            () => CallOrder.Verify(_store.Calls.Find(200), _mailer.Calls.Send(Arg.Any(), "199"))));
    }

    [Fact]
    public void A_crash_in_a_scope_lists_the_calls_that_missed_their_setup()
    {
        var crash = Assert.Throws<NullReferenceException>(() =>
        {
            using var scope = TestScope.Begin();
            _store.When.Find(41).Returns(Order.For(41));
            new Shop(_store, _mailer).Buy(42);
        });

        Assert.Contains("1 call matched no setup of the member", crash.StackTrace);
        Assert.Contains("id: expected 41, got 42", crash.StackTrace);
        Assert.DoesNotContain("IStore.Save", crash.StackTrace);
    }

    [Fact]
    public async Task So_does_a_crash_in_an_awaited_scope()
    {
        var crash = await Assert.ThrowsAsync<NullReferenceException>(async () =>
        {
            await using var scope = TestScope.Begin();
            _store.When.Find(41).Returns(Order.For(41));
            new Shop(_store, _mailer).Buy(42);
        });

        Assert.Contains("id: expected 41, got 42", crash.StackTrace);
    }

    [Fact]
    public void A_failed_check_lists_them_too_and_a_passing_test_says_nothing()
    {
        _store.When.Save(Order.For(1));
        using (TestScope.Begin())
        {
            _store.Save(Order.For(2));
        }

        var message = Failure.AtEndOf(() =>
        {
            _store.Save(Order.For(1, "Bergen"));
            Check.Equal(1, _store.Count());
        });

        Assert.Contains("1 call matched no setup", message);
        Assert.Contains("order.Customer.Address.City: expected \"Oslo\", got \"Bergen\"", message);
    }
}
