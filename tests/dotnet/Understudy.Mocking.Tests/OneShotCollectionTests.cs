using System.Collections;

namespace Understudy.Mocking.Tests;

public class OneShotCollectionTests
{
    public interface ISums
    {
        int Sum(IEnumerable<int> values);

        int Total(Feed values);

        int Any(object values);
    }

    [Fact]
    public void Setups_predicates_callbacks_and_checks_all_get_its_elements()
    {
        var (sums, feed) = (ISums.Mock(), Feed.Draining(1, 2));
        sums.When.Sum([1, 2]).Returns(values => values.Sum());
        sums.When.Sum([5]).Returns(5);
        sums.When.Sum(Arg.Where<IEnumerable<int>>(values => values.Contains(9))).Returns(9);

        Assert.Equal(3, sums.Sum(feed));
        Assert.Contains("got 1", Failure.Of(() => sums.Received(0).Sum([1, 2])));
        sums.Received(1).Sum(Arg.Same(feed));
        sums.Received(1).Sum(Arg.OfType<Feed>());
        sums.Received(1).Sum(feed);
    }

    [Fact]
    public void In_a_parameter_of_another_type_each_setup_still_sees_its_elements()
    {
        var sums = ISums.Mock();
        sums.When.Total(Arg.Elements(1, 2)).Returns(3);
        sums.When.Total(Arg.Elements(5)).Returns(5);
        sums.When.Any(Feed.Draining(1, 2)).Returns(3);
        sums.When.Any(Arg.Length(1)).Returns(1);

        Assert.Equal(
            [3, 3, 3], [sums.Total(Feed.Draining(1, 2)), sums.Any(Feed.Draining(1, 2)), sums.Any(Feed.Draining(1, 2))]);
        Assert.Contains("got 1", Failure.Of(() => sums.Received(0).Total(Arg.Elements(1, 2))));
    }

    [Fact]
    public void One_that_can_be_read_again_is_matched_as_it_is_at_each_call()
    {
        var (sums, numbers) = (ISums.Mock(), new List<int> { 1 });
        var view = new Feed(() => numbers);
        sums.When.Total(Arg.Elements(1)).Returns(1);
        sums.When.Total(Arg.Elements(1, 2)).Returns(3);

        Assert.Equal(1, sums.Total(view));
        numbers.Add(2);
        Assert.Equal(3, sums.Total(view));
    }

    public sealed class Feed(Func<IEnumerable<int>> read) : IEnumerable<int>
    {
        public static Feed Draining(params int[] values)
        {
            var queue = new Queue<int>(values);
            return new(() => Enumerable.Range(0, queue.Count).Select(_ => queue.Dequeue()));
        }

        public IEnumerator<int> GetEnumerator() => read().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
