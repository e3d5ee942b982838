namespace Understudy.Mocking.Tests;

public class ReceivedTests
{
    private readonly StoreMock _store = new(MockMode.Loose);

    [Fact]
    public void Received_checks_an_exact_count_at_least_once_or_bounds()
    {
        _store.Find(1);
        _store.Find(1);
        _store.Find(2);

        _store.Received().Find(1);
        _store.Received(3).Find(Arg.Any<int>());
        _store.Received(0).Find(3);
        _store.Received(atLeast: 2).Find(1);
        _store.Received(atMost: 1).Find(3);
        Assert.StartsWith(
            "Expected at least 1 call to IStore.Find(3), got 0.", Failure.Of(() => _store.Received().Find(3)));
        Assert.StartsWith("Expected 1 call to IStore.Find(1), got 2.", Failure.Of(() => _store.Received(1).Find(1)));
        Assert.StartsWith("Expected 3 to 4 calls", Failure.Of(() => _store.Received(3, 4).Find(1)));
    }

    [Fact]
    public void Calls_is_a_typed_list_of_the_matching_calls_so_far()
    {
        _store.Find(1);
        _store.FindAsync(2);
        _store.Find(3);

        var calls = _store.Calls.Find(Arg.Any());
        _store.Find(4);
        var (id, cancellation) = _store.Calls.FindAsync(Arg.Any())[0];

        Assert.Equal([1, 3], calls.Select(call => call.id));
        Assert.Equal((2, CancellationToken.None), (id, cancellation));
        Assert.Equal("IStore.Find(3)", calls[1].ToString());
        Assert.StartsWith("There is no call [2] to IStore.Find(any): it got 2 calls.", Failure.Of(() => calls[2]));
    }

    [Fact]
    public void AllCalls_lists_every_member_in_order()
    {
        _store.Name = "a";
        _ = _store.Name;
        _store.TryFind(1, out _);

        Assert.Equal(
            ["IStore.Name = \"a\"", "IStore.Name", "IStore.TryFind(1, out _)"],
            _store.AllCalls().Select(call => call.ToString()));
    }

    [Fact]
    public void No_other_calls_passes_once_each_call_is_expected_or_checked()
    {
        using var scope = TestScope.Begin();
        _store.Expect.Count();
        _store.When.Find(1);
        _store.Count();
        _store.Find(1);
        _store.Find(2);
#pragma warning disable UND209 // Listing a call must not count as checking it.
        _ = _store.Calls.Find(Arg.Any());
#pragma warning restore UND209
        _store.Received().Find(2);

        Assert.Equal(
            "Expected no other calls to IStore, but got 1:\n  IStore.Find(1)", Failure.Of(_store.ReceivedNoOtherCalls));

        _store.Received().Find(1);
        _store.ReceivedNoOtherCalls();
    }

    [Fact]
    public void A_snapshot_keeps_cycles_structs_and_arrays_and_shares_live_objects()
    {
        var sink = IComparer<object>.Mock(MockMode.Loose).SnapshotArguments();
        using var stream = new MemoryStream();
        var node = new Node { Stream = stream, Pair = ([1], new int[,] { { 2 } }), Map = { ["a"] = [3] } };
        node.Self = node;

        sink.Compare(node, _store);
        (node.Pair.List[0], node.Pair.Grid[0, 0], node.Map["a"][0]) = (0, 0, 0);

        var (first, second) = sink.Calls.Compare(Arg.Any(), Arg.Any())[0];
        var seen = (Node)first!;
        Assert.Equal([1, 2, 3], [seen.Pair.List[0], seen.Pair.Grid[0, 0], seen.Map["a"][0]]);
        Assert.Same(seen, seen.Self);
        Assert.Same(stream, seen.Stream);
        Assert.Same(_store, second);
    }

    [Fact]
    public void With_snapshots_callbacks_get_the_real_argument_and_captures_the_copy()
    {
        var sink = IProgress<List<int>>.Mock().SnapshotArguments();
        var numbers = new List<int> { 1 };
        sink.When.Report(Arg.Capture<List<int>>(out var captured) & Arg.Same(numbers)).Does(list => list.Add(2));

        sink.Report(numbers);

        Assert.Equal([1, 2], numbers);
        Assert.Equal([1], captured.Value);
    }

    private sealed class Node
    {
        public Node? Self { get; set; }

        public Stream? Stream { get; init; }

        public (List<int> List, int[,] Grid) Pair { get; init; }

        public Dictionary<string, int[]> Map { get; } = [];
    }
}
