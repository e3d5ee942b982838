namespace Understudy.Mocking.Tests;

/// <summary>The orders that tests from Moq and NSubstitute need.</summary>
public class TurnTests
{
    private readonly IStore _store = IStore.Mock(MockMode.Loose);

    [Fact]
    public void An_exact_order_gives_each_step_one_call()
    {
        _store.Find(1);
        _store.Find(1);

        CallOrder.VerifyExactly(_store.Calls.Find(1), _store.Calls.Find(Arg.Any<int>()));
        Assert.Contains(
            "came after the last step",
            Assert.Throws<UnderstudyException>(() => CallOrder.VerifyExactly(_store.Calls.Find(1))).Message);
        Assert.Throws<ArgumentException>(() => CallOrder.VerifyExactly());
    }

    [Fact]
    public void A_stub_in_a_sequence_answers_only_in_its_turn()
    {
        var (sequence, order) = (new StubSequence(), Order.For(2));
        _store.When.Find(1).InSequence(sequence);
        var second = _store.When.Find(2).InSequence(sequence).Returns(order);

        Assert.Equal<Order?>([null, null, order, null], [_store.Find(2), _store.Find(1), _store.Find(2), _store.Find(2)]);
        Assert.Throws<UnderstudyException>(() => second.InSequence(sequence));
    }
}
