using System.Buffers;
using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.Specialized;
using System.Dynamic;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Understudy.Tests.Comparison;

public class CollectionTests
{
    [Fact]
    public void Sequences_of_any_type_compare_by_their_elements()
    {
        var inline = default(Pair);
        (inline[0], inline[1]) = (1, 2);

        object[] sequences =
        [
            new[] { 1, 2 }, new List<int> { 1, 2 }, ImmutableArray.Create(1, 2), ImmutableList.Create(1, 2),
            new Queue<int>([1, 2]), new LinkedList<int>([1, 2]), Enumerable.Range(1, 2), new ArrayList { 1, 2 },
            new Memory<int>([1, 2]), new ReadOnlyMemory<int>([0, 1, 2], 1, 2), new ArraySegment<int>([1, 2]),
            new ReadOnlySequence<int>([1, 2]), inline,
        ];

        Assert.All(sequences, sequence =>
        {
            Alike(new[] { 1, 2 }, sequence);
            Assert.Equal("[1]: expected 3, got 2", Diff(new[] { 1, 3 }, sequence));
        });
    }

    [Fact]
    public void One_inserted_or_lost_element_is_reported_as_such()
    {
        Assert.Equal("expected 3 elements, got 4\n[1]: unexpected 9", Diff(new[] { 1, 2, 3 }, new[] { 1, 9, 2, 3 }));
        Assert.Equal("expected 2 elements, got 1\n[0]: missing, expected 1", Diff(new[] { 1, 2 }, new[] { 2 }));
    }

    [Fact]
    public void Arrays_of_any_rank_compare_by_dimensions_and_position()
    {
        Alike(new[,] { { 1, 2 }, { 3, 4 } }, new[,] { { 1, 2 }, { 3, 4 } });

        Assert.Equal("[1,0]: expected 3, got 9", Diff(new[,] { { 1, 2 }, { 3, 4 } }, new[,] { { 1, 2 }, { 9, 4 } }));
        Assert.Equal("expected dimensions [2, 3], got [3, 2]", Diff(new int[2, 3], new int[3, 2]));
        Assert.Equal("expected dimensions [4], got [2, 2]", Diff(new int[4], new int[2, 2]));
        Assert.Equal("[0][0]: expected 1, got 2", Diff(new[] { new[] { 1 } }, new[] { new[] { 2 } }));
    }

    [Fact]
    public void Large_number_arrays_keep_their_element_type()
    {
        Alike(new byte[1_000_000], new byte[1_000_000]);
        Assert.StartsWith("[0]: expected 0 (int), got 0 (uint)", Diff(new int[10], new uint[10]));
    }

    [Fact]
    public void Sets_have_no_order_and_their_elements_are_compared_by_structure()
    {
        Alike(new HashSet<int[]> { new[] { 1 }, new[] { 2 } }, new HashSet<int[]> { new[] { 2 }, new[] { 1 } });
        Alike(new[] { 2, 1 }, new SortedSet<int> { 1, 2 });
        Alike(new ConcurrentBag<int> { 1, 2 }, ImmutableHashSet.Create(2, 1));

        Assert.Equal(
            "missing element 2\nunexpected element 3",
            Diff(new HashSet<int> { 1, 2 }, new HashSet<int> { 3, 1 }));
    }

    [Fact]
    public void Dictionaries_of_any_type_compare_by_key()
    {
        var source = new Dictionary<string, object?> { ["b"] = 2, ["a"] = 1 };
        IDictionary<string, object?> expando = new ExpandoObject();
        (expando["b"], expando["a"]) = (2, 1);

        object[] dictionaries =
        [
            source, new SortedDictionary<string, object?>(source), new ConcurrentDictionary<string, object?>(source),
            source.ToImmutableDictionary(), source.ToFrozenDictionary(), source.AsReadOnly(), new Hashtable(source),
                expando,
        ];

        Assert.All(dictionaries, dictionary =>
        {
            Alike(new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 }, dictionary);
            Assert.Equal(
                """
                ["a"]: expected 5, got 1
                ["b"]: unexpected 2
                ["c"]: missing, expected 3
                """,
                Diff(new Dictionary<string, int> { ["c"] = 3, ["a"] = 5 }, dictionary));
        });
    }

    [Fact]
    public void Differences_in_a_hashed_dictionary_come_in_the_order_of_their_keys()
    {
        static object Letters(int value) => "abcdefgh".ToImmutableDictionary(letter => $"{letter}", _ => value);

        Assert.Equal("abcdefgh", string.Concat(Diff(Letters(1), Letters(2)).Split('\n').Select(line => line[2])));
    }

    [Fact]
    public void A_dictionary_s_comparer_does_not_make_the_result_one_sided() =>
        Assert.Contains(
            "[\"A\"]: unexpected 1",
            Diff(
                new Dictionary<string, int> { ["a"] = 1 },
                new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["A"] = 1 }));

    [Fact]
    public void Keys_that_look_alike_are_paired_with_their_values() =>
        Alike(
            new Dictionary<int[], int> { [[1]] = 1, [[1]] = 2 },
            new Dictionary<int[], int> { [[1]] = 2, [[1]] = 1 });

    [Fact]
    public void What_a_collection_holds_besides_its_elements_counts()
    {
        Assert.Equal("Total: expected 1, got 2", Diff(new Page { Total = 1 }, new Page { Total = 2 }));
        Assert.Equal("[0].Key: expected 1, got 2", Diff("a".GroupBy(_ => 1), "a".GroupBy(_ => 2)));
        Assert.Equal(
            "[\"a\"][0]: expected \"1\", got \"2\"",
            Diff(new NameValueCollection { ["a"] = "1" }, new NameValueCollection { ["a"] = "2" }));
    }

    [Fact]
    public void An_unset_ImmutableArray_equals_only_another()
    {
        Alike(default(ImmutableArray<int>), default(ImmutableArray<int>));
        Assert.Equal("expected default, got []", Diff(default(ImmutableArray<int>), ImmutableArray<int>.Empty));
    }

    [Fact]
    public void A_collection_that_contains_itself_is_compared_and_printed()
    {
        static T Holding<T>(T collection, int number)
            where T : ICollection<object>
        {
            collection.Add(number);
            collection.Add(collection);
            return collection;
        }

        Alike(Holding(new List<object>(), 1), Holding(new List<object>(), 1));
        Alike(Holding(new HashSet<object>(), 1), Holding(new HashSet<object>(), 1));

        Assert.Equal("[0]: expected 1, got 2", Diff(Holding(new List<object>(), 1), Holding(new List<object>(), 2)));
        Assert.NotEmpty(Diff(Holding(new HashSet<object>(), 1), Holding(new HashSet<object>(), 2)));
        Assert.Contains("got [1, <cycle>]", FailureOf(() => Require.Empty(Holding(new List<object>(), 1))));
    }

    [Fact]
    public void Sets_nested_beyond_the_call_stack_are_compared()
    {
        static object Nested() =>
            Enumerable.Range(0, 20_000).Aggregate((object)1, (inner, _) => new HashSet<object> { inner });

        Alike(Nested(), Nested());
    }

    [Fact]
    public void A_sequence_is_enumerated_once()
    {
        var runs = 0;
        IEnumerable<int> Once()
        {
            yield return ++runs;
        }

        Assert.Contains("[0]: expected 5, got 1", FailureOf(() => Require.Equal([5], Once())));
        Assert.Equal(1, runs);
    }

    [Fact]
    public void A_sequence_that_throws_or_never_ends_is_reported()
    {
        Assert.Contains(
            "<enumerating the actual value threw DivideByZeroException",
            Diff(new[] { 1 }, new[] { 0 }.Select(zero => 1 / zero)));
        Assert.Contains("seems endless", FailureOf(() => Require.Equal([""], Enumerable.Repeat("", int.MaxValue))));
    }

    [Fact]
    public void Json_compares_by_structure_across_nodes_elements_and_documents()
    {
        using var document = JsonDocument.Parse("""{"b": [1.0, "\u0061"], "a": null}""");
        var node = new JsonObject { ["a"] = null, ["b"] = new JsonArray(1, "a") };

        Alike(node, document);
        Alike(node, document.RootElement);
        Assert.Equal("b[0]: expected 1, got \"1\"", Diff(node, JsonNode.Parse("""{"a": null, "b": ["1", "a"]}""")));
        Assert.Equal("expected {}, got []", Diff(new JsonObject(), new JsonArray()));
    }

    [InlineArray(2)]
    private struct Pair
    {
        private int _first;
    }

    private sealed class Page : List<int>
    {
        public int Total { get; init; }
    }
}
