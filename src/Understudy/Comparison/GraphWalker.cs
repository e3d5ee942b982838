using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Walks two graphs side by side. It keeps its own stack, so that depth costs no call stack, and that stack is also
/// the path: nothing is built for a message until a difference is found.
/// </summary>
internal sealed partial class GraphWalker
{
    // Cycles are found by scanning the stack while that is cheap. Beyond these limits, pairs go into a set.
    private const int DeepestScan = 24;
    private const int MostUntrackedPairs = 100_000;

    [ThreadStatic]
    private static GraphWalker? Idle;

    private Frame[] _stack = new Frame[8];
    private int _depth;
    private int _entered;
    private VisitedPairs? _visited;
    private EqualityOptions _options = EqualityOptions.Default;
    private DifferenceList? _differences;
    private string _root = "";
    private bool _differs;
    private Shape _lastShape = Shape.Of(typeof(object));

    /// <summary>Without a list to fill, the first difference settles the matter.</summary>
    private bool IsSettled => _differs && _differences is null;

    public static bool Compare(
        object? expected,
        object? actual,
        EqualityOptions options,
        DifferenceList? differences,
        string root)
    {
        // Taken, not shared: a getter or an Equals may start a comparison of its own.
        var walker = Idle ?? new GraphWalker();
        Idle = null;
        (walker._options, walker._differences, walker._root) = (options, differences, root);

        walker.Visit(expected, actual, ignored: null);
        walker.Run(floor: 0);
        var equal = !walker._differs;

        (walker._options, walker._differences, walker._visited) = (EqualityOptions.Default, null, null);
        (walker._differs, walker._entered) = (false, 0);
        Idle = walker._stack.Length <= 4 * DeepestScan ? walker : null;
        return equal;
    }

    private void Run(int floor)
    {
        while (_depth > floor)
        {
            if (IsSettled || !Step())
            {
                _stack[--_depth] = default;
            }
        }
    }

    /// <summary>Compares a pair on the side, reporting nothing and leaving no trace if it differs.</summary>
    private bool Probe(object? expected, object? actual)
    {
        if (expected is string && actual is string && _options.Comparers.IsEmpty)
        {
            return Structural.AreEqual(expected, actual);
        }

        // Only sets within sets recurse. Should that exhaust the stack, a new thread brings a new one.
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return ProbeOnNewThread(expected, actual);
        }

        var (differences, differs, floor, mark) = (_differences, _differs, _depth, _visited?.Count ?? 0);
        (_differences, _differs) = (null, false);

        Visit(expected, actual, ignored: null);
        Run(floor);
        var equal = !_differs;

        if (!equal)
        {
            _visited?.ForgetAfter(mark);
        }

        (_differences, _differs) = (differences, differs);
        return equal;
    }

    private bool ProbeOnNewThread(object? expected, object? actual)
    {
        var equal = false;
        var thread = new Thread(() => equal = Probe(expected, actual), maxStackSize: 16 << 20);
        thread.Start();
        thread.Join();
        return equal;
    }

    /// <summary>Pushes a frame, unless the pair is being or has been compared.</summary>
    private bool Enter(object expected, object actual, string[][]? ignored)
    {
        if (_visited is null && (_depth > DeepestScan || ++_entered > MostUntrackedPairs))
        {
            _visited = new();
        }

        // Part-way down an ignored chain a pair is compared differently, so that visit stands for no other.
        var counts = ignored is null;
        if (counts && (IsAncestor(expected, actual) || _visited?.Add(expected, actual) == false))
        {
            return false;
        }

        if (_depth == _stack.Length)
        {
            Array.Resize(ref _stack, _depth * 2);
        }

        ref var frame = ref _stack[_depth++];
        (frame.Expected, frame.Actual, frame.IsWhole) = (expected, actual, counts);
        frame.DifferencesBefore = _differences?.Count ?? 0;
        return true;
    }

    private bool IsAncestor(object expected, object actual)
    {
        foreach (ref var frame in _stack.AsSpan(0, Math.Min(_depth, DeepestScan + 1)))
        {
            if (ReferenceEquals(frame.Expected, expected) && ReferenceEquals(frame.Actual, actual) && frame.IsWhole)
            {
                return true;
            }
        }

        return false;
    }
}
