namespace Understudy;

/// <summary>The pairs of objects that lead to the one being compared, and those that need no second look.</summary>
internal sealed class WalkStack
{
    /// <summary>Cycles are found by scanning the stack while that is cheap. Deeper, pairs go into a set.</summary>
    public const int DeepestScan = 24;

    private const int MostUntrackedPairs = 100_000;

    private WalkFrame[] _frames = new WalkFrame[8];
    private VisitedPairs? _visited;
    private int _entered;

    public int Depth { get; private set; }

    public ref WalkFrame Top => ref _frames[Depth - 1];

    public ReadOnlySpan<WalkFrame> Frames => _frames.AsSpan(0, Depth);

    /// <summary>Whether it is small enough to keep for the next comparison.</summary>
    public bool IsSmall => _frames.Length <= 4 * DeepestScan;

    /// <summary>A point to come back to with <see cref="ForgetAfter"/>.</summary>
    public int Mark => _visited?.Count ?? 0;

    /// <summary>Pushes a frame, unless the pair is being or has been compared.</summary>
    /// <param name="expected">The expected object.</param>
    /// <param name="actual">The actual object.</param>
    /// <param name="isWhole">False part-way down an ignored chain, where a visit stands for no other.</param>
    public bool TryPush(object expected, object actual, bool isWhole)
    {
        if (_visited is null && (Depth > DeepestScan || ++_entered > MostUntrackedPairs))
        {
            _visited = new();
        }

        if (isWhole && (IsAncestor(expected, actual) || _visited?.Add(expected, actual) == false))
        {
            return false;
        }

        if (Depth == _frames.Length)
        {
            Array.Resize(ref _frames, Depth * 2);
        }

        ref var frame = ref _frames[Depth++];
        (frame.Expected, frame.Actual, frame.IsWhole) = (expected, actual, isWhole);
        return true;
    }

    public void Pop() => _frames[--Depth] = default;

    /// <summary>From here on, a pair that is reached twice is compared once.</summary>
    public void RememberPairs() => _visited ??= new();

    public void ForgetAfter(int mark) => _visited?.ForgetAfter(mark);

    public void Reset() => (_visited, _entered) = (null, 0);

    private bool IsAncestor(object expected, object actual)
    {
        foreach (ref var frame in _frames.AsSpan(0, Math.Min(Depth, DeepestScan + 1)))
        {
            if (ReferenceEquals(frame.Expected, expected) && ReferenceEquals(frame.Actual, actual) && frame.IsWhole)
            {
                return true;
            }
        }

        return false;
    }
}
