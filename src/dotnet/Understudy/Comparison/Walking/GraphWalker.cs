using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Walks two graphs side by side. It keeps its own stack, so that depth costs no call stack, and that stack is also
/// the path: nothing is built for a message until a difference is found.
/// </summary>
internal sealed class GraphWalker
{
    /// <summary>A getter can make a new object each time, so that no cycle is ever seen.</summary>
    private const int DeepestComputedGraph = 200_000;

    [ThreadStatic]
    private static GraphWalker? Idle;

    private readonly WalkStack _stack = new();
    private readonly DifferenceReporter _reporter;
    private readonly PairComparer _pairs;
    private EqualityOptions _options = EqualityOptions.None;

    private GraphWalker()
    {
        _reporter = new(_stack);
        _pairs = new(_stack, _reporter, new CollectionAligner(_reporter, Probe));
    }

    /// <summary>Without a list to fill, the first difference settles the matter.</summary>
    public static Verdict Compare(
        object? expected,
        object? actual,
        EqualityOptions options,
        DifferenceList? differences,
        string root)
    {
        // Taken, not shared: a getter or an Equals may start a comparison of its own.
        var walker = Idle ?? new GraphWalker();
        Idle = null;
        walker._options = options;
        walker._reporter.Begin(differences, root);

        walker.Walk(expected, actual);

        walker._options = EqualityOptions.None;
        walker._stack.Reset();
        var verdict = walker._reporter.End();
        Idle = walker._stack.IsSmall ? walker : null;
        return verdict;
    }

    private void Walk(object? expected, object? actual)
    {
        var floor = _stack.Depth;
        _pairs.Visit(expected, actual, ignored: null, _options);

        while (_stack.Depth > floor)
        {
            if (_reporter.IsSettled || !Step())
            {
                _stack.Pop();
            }
        }
    }

    /// <summary>Compares a pair on the side, reporting nothing and leaving no trace if it differs.</summary>
    private bool Probe(object? expected, object? actual)
    {
        if (expected is string text && actual is string other && _options.Comparers.IsEmpty)
        {
            return text == other || Placeholder.Is(text) || Placeholder.Is(other);
        }

        // Only sets within sets recurse. Should that exhaust the stack, a new thread brings a new one.
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return ProbeOnNewThread(expected, actual);
        }

        var (suspended, mark) = (_reporter.Suspend(), _stack.Mark);
        Walk(expected, actual);
        var equal = _reporter.Resume(suspended);

        if (!equal)
        {
            _stack.ForgetAfter(mark);
        }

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

    /// <summary>Visits the next part of the pair on top of the stack, or returns false if there is none.</summary>
    private bool Step()
    {
        ref var frame = ref _stack.Top;
        var index = frame.Started++;
        var members = frame.Members!;

        if (index < members.Length)
        {
            StepMember(ref frame, index);
            return true;
        }

        index -= members.Length;
        if (frame.Items is { Expected: { } expected, Actual: var actual })
        {
            if (index >= expected.Count || index >= actual.Count)
            {
                return false;
            }

            VisitPart(expected[index], actual[index], ignored: null);
            return true;
        }

        if (_reporter.Listed > frame.DifferencesBefore && !_options.PublicOnly)
        {
            _reporter.ReportThrowingGetters();
        }

        return false;
    }

    private void StepMember(ref WalkFrame frame, int index)
    {
        var member = frame.Members![index];
        if (IgnoredMember.Covers(frame.Ignored, member.Name, out var below))
        {
            return;
        }

        var counterpart = frame.ActualMembers?[index] ?? member;
        if (member.IsComputed && _stack.Depth > DeepestComputedGraph)
        {
            _reporter.Abandon("computed properties lead on without end. Ignore the one that does.");
            return;
        }

        var expected = member.Read(frame.Expected);
        var actual = counterpart.Read(frame.Actual);

        // Having been looked at is no difference. If neither has, filling both could lead on without end.
        if (expected is null != actual is null)
        {
            expected ??= member.ReadFilled(frame.Expected);
            actual ??= counterpart.ReadFilled(frame.Actual);
        }

        if (!member.IsLock(expected) || !member.IsLock(actual))
        {
            VisitPart(expected, actual, below);
        }
    }

    private void VisitPart(object? expected, object? actual, string[][]? ignored)
    {
        if (actual is Absent)
        {
            _reporter.Value("missing, expected", expected);
        }
        else if (expected is Absent)
        {
            _reporter.Value("unexpected", actual);
        }
        else
        {
            _pairs.Visit(expected, actual, ignored, _options);
        }
    }
}
