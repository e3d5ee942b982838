namespace Understudy.Tests.Comparison;

/// <summary>
/// A graph of classes, records, structs, tuples and collections, with cycles, and the path of each leaf.
/// </summary>
internal sealed class RandomGraph
{
    private readonly Random _random;
    private readonly List<Holder> _ancestors = [];
    private readonly int _values;
    private readonly int _mutatedLeaf;

    public RandomGraph(int seed, int size = 40, int values = 100, int mutatedLeaf = -1)
    {
        (_random, _values, _mutatedLeaf) = (new Random(seed), values, mutatedLeaf);
        Root = Build("", size);
    }

    public object? Root { get; }

    public List<string> Paths { get; } = [];

    private object? Build(string path, int size)
    {
        string Member(string name) => path.Length == 0 ? name : $"{path}.{name}";
        var count = _random.Next(1, Math.Clamp(size, 2, 5));
        var indexes = Enumerable.Range(0, count);

        return (size <= 1 ? 0 : _random.Next(9)) switch
        {
            0 => Leaf(path),
            1 => indexes.Select(index => Build($"{path}[{index}]", size / (count + 1))).ToList(),
            2 => indexes.Select(index => Build($"{path}[{index}]", size / (count + 1))).ToArray(),
            3 => indexes.ToDictionary(
                index => $"k{index}",
                index => Build($"{path}[\"k{index}\"]", size / (count + 1))),
            4 => new Couple(Build(Member("Left"), size / 2), Build(Member("Right"), size / 2)),
            5 => (Build(Member("Item1"), size / 2), Build(Member("Item2"), size / 2)),
            6 => new[,] { { Build($"{path}[0,0]", size / 2) }, { Build($"{path}[1,0]", size / 2) } },
            7 => new Measure(Number(Member("Amount")), Build(Member("Unit"), size - 1)),
            _ => BuildHolder(Member, size),
        };
    }

    private Holder BuildHolder(Func<string, string> member, int size)
    {
        var holder = new Holder { Id = Number(member("Id")), Tags = [.. Enumerable.Range(0, _random.Next(3))] };

        _ancestors.Add(holder);
        holder.Back = _ancestors[_random.Next(_ancestors.Count)];
        holder.Content = Build(member("Content"), size - 1);
        _ancestors.Remove(holder);
        return holder;
    }

    private object? Leaf(string path)
    {
        var number = Number(path);
        return _random.Next(6) switch
        {
            0 => number,
            1 => $"text {number}",
            2 => number == 0 ? double.NaN : number / 4.0,
            3 => DateTime.UnixEpoch.AddDays(number),
            4 => number == 0 ? null : (decimal)number,
            _ => (DayOfWeek)number,
        };
    }

    private int Number(string path)
    {
        Paths.Add(path);
        return _random.Next(_values) + (Paths.Count - 1 == _mutatedLeaf ? _values : 0);
    }

    private sealed record Couple(object? Left, object? Right);

    private record struct Measure(int Amount, object? Unit);

    private sealed class Holder
    {
        public int Id { get; init; }

        public Holder? Back { get; set; }

        public HashSet<int> Tags { get; init; } = [];

        public object? Content { get; set; }
    }
}
