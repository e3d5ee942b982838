using Microsoft.Extensions.Logging;

namespace Understudy.Mocking.Tests;

/// <summary>Arguments that are not the same when they are looked at again.</summary>
public partial class KeptArgumentTests
{
    public interface ISums
    {
        int Sum(IEnumerable<int> values);

        int Show(object value);

        void Save(Ticket ticket);

        void SaveAll(params Ticket[] tickets);
    }

    [Fact]
    public void A_one_shot_sequence_is_read_once_for_all_setups_callbacks_and_checks()
    {
        var sums = ISums.Mock();
        sums.When.Sum([1, 2]).Returns(values => values.Sum());
        sums.When.Sum(Arg.Where<IEnumerable<int>>(values => values.Contains(9))).Returns(9);
        sums.When.Sum([5]).Returns(5);

        Assert.Equal(3, sums.Sum(Drain(1, 2)));
        Assert.Equal([1, 2], sums.Received(1).Sum([1, 2])[0].values);
    }

    [Fact]
    public void So_is_one_in_an_object_parameter_and_one_that_the_test_gives()
    {
        var sums = ISums.Mock();
        sums.When.Show(Drain(1, 2)).Returns(3);
        sums.When.Show(new[] { 5 }).Returns(5);

        Assert.Equal([3, 3], [sums.Show(Drain(1, 2)), sums.Show(Drain(1, 2))]);
    }

    [Fact]
    public void A_sequence_is_not_read_unless_something_asks_and_keeps_its_identity()
    {
        var (sums, reads) = (ISums.Mock(MockMode.Loose), 0);
        var endless = Enumerable.InfiniteSequence(0, 1).Select(_ => ++reads);
        sums.When.Sum(endless).Returns(1);

        Assert.Equal(1, sums.Sum(endless));
        Assert.Same(endless, sums.Received(1).Sum(Arg.Same(endless))[0].values);
        Assert.Equal(0, reads);
    }

    [Fact]
    public void The_members_own_body_gets_what_the_setups_have_read()
    {
        var adder = Adder.Mock(MockMode.CallBase);
        adder.When.Sum([5]).Returns(0);

        Assert.Equal(3, adder.Sum(Drain(1, 2)));
    }

    [Fact]
    public void A_snapshot_has_a_querys_elements_and_still_knows_the_instance()
    {
        var (sums, numbers, ticket) = (ISums.Mock(MockMode.Loose).SnapshotArguments(), new List<int> { 1 }, new Ticket());
        sums.Sum(numbers.Select(number => number * 2));
        sums.Save(ticket);
        numbers.Clear();

        sums.Received(1).Sum([2]);
        sums.Received(1).Save(Arg.Same(ticket));
        sums.Received(0).Save(Arg.Same(new Ticket()));
    }

    [Fact]
    public void A_loggers_message_and_tags_outlive_a_pooled_state()
    {
        var logger = ILogger.Mock(MockMode.Loose);
        logger.When.IsEnabled(Arg.Any()).Returns(true);
        Late(logger, 42);
        Late(logger, 43);

        var call = logger.Received(1).Log(
            LogLevel.Warning, Arg.Any(), Arg.Where<AnyType>(state => $"{state}" == "Order 42 is late"), null, Arg.Any())[0];

        Assert.Equal("Order 42 is late", call.formatter(call.state, null));
        Assert.Contains(new("id", 42), (IReadOnlyList<KeyValuePair<string, object?>>)call.state.Value!);
    }

    [Fact]
    public void A_mock_can_match_by_Equals()
    {
        var (sums, mine, twin) = (ISums.Mock(MockMode.Loose).MatchByEquals(), new Ticket(), new Ticket());
        sums.When.Sum([1, 2]).Returns(3);
        sums.Save(mine);
        sums.SaveAll(mine);

        Assert.Equal(3, sums.Sum(Drain(1, 2)));
        sums.Received(1).Save(mine);
        sums.Received(1).SaveAll(mine);
        sums.Received(0).SaveAll(twin);
        sums.Show(new { Seat = 1 });
        sums.Received(1).Show(new { Seat = Arg.Any<int>() });
        Assert.Contains("this mock matches by Equals", Failure.Of(() => sums.Received(1).Save(twin)));
    }

    [Fact]
    public void A_count_that_fails_on_look_alikes_names_the_remedy()
    {
        var (sums, mine) = (ISums.Mock(MockMode.Loose), new Ticket());
        sums.Save(mine);
        sums.Save(mine);
        Assert.DoesNotContain("Arg.Same", Failure.Of(() => sums.Received(1).Save(mine)));

        sums.Save(new Ticket());
        Assert.Contains("use Arg.Same", Failure.Of(() => sums.Received(2).Save(mine)));
    }

    [LoggerMessage(Level = LogLevel.Warning, Message = "Order {id} is late")]
    private static partial void Late(ILogger logger, int id);

    private static IEnumerable<int> Drain(params int[] numbers)
    {
        var queue = new Queue<int>(numbers);
        return Dequeued();

        IEnumerable<int> Dequeued()
        {
            while (queue.Count > 0)
            {
                yield return queue.Dequeue();
            }
        }
    }

    public sealed class Ticket
    {
        public int Seat { get; set; }
    }

    public class Adder
    {
        public virtual int Sum(IEnumerable<int> values) => values.Sum();
    }
}
