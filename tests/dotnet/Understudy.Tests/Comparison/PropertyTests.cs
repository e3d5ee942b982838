using CsCheck;

namespace Understudy.Tests.Comparison;

/// <summary>
/// Laws of the engine on random graphs. A graph is built from a seed, so building it again copies it.
/// </summary>
public class PropertyTests
{
    [Fact]
    public void A_graph_equals_itself_and_its_deep_copy() =>
        ForSeeds(seed =>
        {
            var graph = new RandomGraph(seed).Root;

            Alike(graph, graph);
            Alike(graph, new RandomGraph(seed).Root);
        });

    [Fact]
    public void The_result_is_the_same_both_ways_round() =>
        ForSeeds(seed =>
        {
            // Tiny graphs over few values, so that a good share of the pairs is equal.
            var one = new RandomGraph(seed, size: 2, values: 2).Root;
            var other = new RandomGraph(seed / 7, size: 2, values: 2).Root;
            var equal = Structural.AreEqual(one, other);

            Assert.Equal(equal, Structural.AreEqual(other, one));
            Assert.Equal(equal, Structural.Differences(one, other).Count == 0);
        });

    [Fact]
    public void One_mutated_leaf_is_reported_at_exactly_its_path() =>
        ForSeeds(seed =>
        {
            var graph = new RandomGraph(seed);
            var leaf = seed % graph.Paths.Count;
            var mutant = new RandomGraph(seed, mutatedLeaf: leaf).Root;

            Assert.Equal(graph.Paths[leaf], Assert.Single(Structural.Differences(graph.Root, mutant).Shown).Path);
            Assert.Equal(graph.Paths[leaf], Assert.Single(Structural.Differences(mutant, graph.Root).Shown).Path);
            Assert.False(Structural.AreEqual(graph.Root, mutant));
        });

    [Fact]
    public void Shuffling_is_overlooked_on_request_and_a_mutation_is_not() =>
        ForSeeds(seed =>
        {
            object?[] Graphs(int mutatedLeaf) =>
            [
                .. Enumerable.Range(0, 20).Select(index =>
                    new RandomGraph(seed + index, size: 6, mutatedLeaf: index == 3 ? mutatedLeaf : -1).Root),
            ];

            var shuffled = Graphs(mutatedLeaf: -1);
            new Random(seed).Shuffle(shuffled);

            Alike(Graphs(mutatedLeaf: -1), shuffled, o => o.IgnoreOrder());
            Assert.NotEmpty(Diff(Graphs(mutatedLeaf: 0), shuffled, o => o.IgnoreOrder()));
        });

    [Fact]
    public void Unordered_matching_under_a_tolerance_agrees_with_sorting() =>
        ForSeeds(seed =>
        {
            var random = new Random(seed);
            var count = random.Next(1, 14);
            double[] Numbers() => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(6))];
            var (one, other) = (Numbers(), Numbers());

            Assert.Equal(
                one.Order().Zip(other.Order()).All(pair => Math.Abs(pair.First - pair.Second) <= 1),
                Structural.AreEqual(one, other, EqualityOptions.From(o => o.IgnoreOrder().WithTolerance(1))));
        });

    // CsCheck's seed fixes only the first sample, so that one sample holds all the cases.
    private static void ForSeeds(Action<int> law) =>
        Gen.Int[0, 1_000_000_000].Array[500].Sample(
            seeds => Assert.All(seeds, law),
            seed: "0N0XIzNsQ0O2",
            iter: 1,
            threads: 1);
}
