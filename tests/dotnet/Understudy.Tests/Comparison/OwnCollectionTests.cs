using System.Collections;

namespace Understudy.Tests.Comparison;

/// <summary>Collection classes that have state besides their elements.</summary>
public class OwnCollectionTests
{
    [Fact]
    public void A_property_over_a_private_field_counts()
    {
        Alike(new Page([1], 10, ["a"]), new Page([1], 10, ["a"]) { Capacity = 64 });

        Assert.Equal("TotalCount: expected 10, got 99", Diff(new Page([1], 10), new Page([1], 99)));
        Assert.NotEmpty(Diff(new Page([1], 10), new Page([1], 99), o => o.PublicMembersOnly()));
        Assert.StartsWith("Warnings[0]:", Diff(new Page([], 0, ["a"]), new Page([], 0, ["b"])));
    }

    [Fact]
    public void A_size_that_was_given_counts_and_that_of_a_buffer_does_not()
    {
        Assert.Equal("Capacity: expected 2, got 500", Diff(new Room(2), new Room(500)));
        Alike(new Buffer(4), new Buffer(8));
    }

    [Fact]
    public void Records_of_different_types_differ()
    {
        Alike(new Accepted(1), new Accepted(1));

        Assert.Equal("expected [] (Accepted), got [] (Rejected)", Diff(new Accepted(1), new Rejected("no")));
        Assert.NotEmpty(Diff(new Accepted(1), new Queued(1)));
        Alike(new Accepted(1), new Queued(1), o => o.IgnoreTypes());
    }

    [Fact]
    public void Classes_of_different_types_compare_their_state_by_name()
    {
        Alike(new Room(2), new Hall(2));

        Assert.Equal("Capacity: expected 2, got 3", Diff(new Room(2), new Hall(3)));
        Assert.Equal("Capacity: missing, expected 2", Diff(new Room(2), new Buffer(2)));
        Assert.Equal("Limit: expected 1, got 2", Diff(new Local(1), new Local(2)));
    }

    [Fact]
    public void A_plain_collection_asks_for_the_elements_only()
    {
        Alike(new[] { 1 }, new Page([1], 10));
        Alike(Array.Empty<int>(), new Accepted(1));
    }

    [Fact]
    public void An_exception_that_lists_its_errors_keeps_its_message() =>
        Assert.Equal("Message: expected \"a\", got \"b\"", Diff(new ErrorsException("a"), new ErrorsException("b")));

    private sealed class Page(IEnumerable<int> items, int total, string[]? notes = null) : List<int>(items)
    {
        public int TotalCount => total;

        public string[]? Warnings => notes;

        public int Head => this[0];

        public Page Rest => new(this.Skip(1), total);
    }

    private class Room(int capacity) : IEnumerable
    {
        public int Capacity { get; } = capacity;

        public IEnumerator GetEnumerator() => Array.Empty<int>().GetEnumerator();
    }

    private sealed class Hall(int capacity) : Room(capacity);

    private sealed class Buffer(int size) : IEnumerable
    {
        private readonly int[] _slots = new int[size];

        public int Capacity => _slots.Length;

        public IEnumerator GetEnumerator() => Array.Empty<int>().GetEnumerator();
    }

    private abstract record Outcome : IEnumerable
    {
        public IEnumerator GetEnumerator() => Array.Empty<int>().GetEnumerator();
    }

    private sealed record Accepted(int Id) : Outcome;

    private sealed record Queued(int Id) : Outcome;

    private sealed record Rejected(string Why) : Outcome;

    private sealed class ErrorsException(string message) : Exception(message), IEnumerable
    {
        public IEnumerator GetEnumerator() => Array.Empty<string>().GetEnumerator();
    }
}

file sealed class Local(int limit) : List<int>
{
    public int Limit { get; } = limit;
}
