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

    /// <summary>Settles a pair, or pushes a frame that goes through its parts.</summary>
    private void Visit(object? expected, object? actual, string[][]? ignored)
    {
        if (ReferenceEquals(expected, actual) || Placeholder.Is(expected) || Placeholder.Is(actual))
        {
            return;
        }

        if (expected is null or Unreadable || actual is null or Unreadable)
        {
            _differences?.Undecided += expected is Unreadable && actual is Unreadable ? 1 : 0;
            Mismatch(expected, actual);
            return;
        }

        if (_options.ComparerFor(expected) is { } comparer && comparer.Accepts(actual))
        {
            Judge(comparer.AreEqual, expected, actual, "the custom comparer");
            return;
        }

        var left = ShapeOf(expected);
        var right = actual.GetType() == left.Type ? left : Shape.Of(actual.GetType());

        if (left.Kind == ShapeKind.Simple && right.Kind == ShapeKind.Simple)
        {
            VisitSimple(expected, actual);
        }
        else if (left.Kind == ShapeKind.Identity && right.Kind == ShapeKind.Identity)
        {
            Judge(AreSameThing, expected, actual, null);
        }
        else if (left.Kind == ShapeKind.Wrapper && (left == right || (left.IsJson && right.IsJson)))
        {
            VisitWrapper(expected, actual, left);
        }
        else if ((left.IsCollection && right.IsCollection) || (left.Kind, right.Kind) is (ShapeKind.Object, ShapeKind.Object))
        {
            VisitComposite(expected, actual, left, right, ignored);
        }
        else
        {
            Mismatch(expected, actual);
        }
    }

    /// <summary>Two delegates or Type objects can stand for one thing. A mock's Equals may itself be mocked.</summary>
    private static bool AreSameThing(object one, object other) =>
        one is not IOpaque && other is not IOpaque && one.Equals(other) && other.Equals(one);

    private Shape ShapeOf(object value) =>
        _lastShape.Type == value.GetType() ? _lastShape : _lastShape = Shape.Of(value.GetType());

    private void VisitSimple(object expected, object actual)
    {
        if (!expected.Equals(actual) && !Tolerances.Allow(expected, actual, _options))
        {
            Mismatch(expected, actual, _differences is null ? null : Tolerances.Note(expected, _options));
        }
    }

    private void VisitWrapper(object expected, object actual, Shape shape)
    {
        // It gets a frame of its own, since a lazy value can lead back to its wrapper.
        if (Enter(expected, actual, ignored: null))
        {
            _stack[_depth - 1].Members = [new Member("", shape.Unwrap!)];
        }
    }

    private void VisitComposite(object expected, object actual, Shape left, Shape right, string[][]? inherited)
    {
        var ignored = IgnoredMember.At(expected, actual, inherited, _options);
        if (left.OwnEquals is not null && right.OwnEquals is not null && SettledByEquals(expected, actual, left, right, ignored))
        {
            return;
        }

        if (left != right && !left.IsCollection && !_options.AnyType)
        {
            Mismatch(expected, actual);
            return;
        }

        var members = left == right ? MembersOf(expected, actual, left) : left.IsCollection ? [] : left.PublicMembers;
        if (left.MayHideFields && (left == right || !left.IsCollection) && !SeesAllState(expected, actual))
        {
            return;
        }

        if ((members.Length == 0 && left == right && !left.IsCollection) || !Enter(expected, actual, inherited))
        {
            return;
        }

        ref var frame = ref _stack[_depth - 1];
        frame.Members = members;
        frame.Ignored = ignored;

        if (left.IsCollection)
        {
            OpenCollection(expected, actual, left, right);
        }
        else if (left != right)
        {
            AlignMembers(left, right);
        }
    }

    private Member[] MembersOf(object expected, object actual, Shape shape)
    {
        if (_options.PublicOnly)
        {
            // The framework's types keep their state private, and would otherwise all be equal.
            return shape.PublicMembers.Length == 0 && ShapeBuilder.IsFramework(shape.Type)
                ? shape.Members
                : shape.PublicMembers;
        }

        return shape.Members.Length > 0 && _options.Comparers.IsEmpty && shape.SimpleMembersMatch(expected, actual)
            ? shape.CompositeMembers
            : shape.Members;
    }

    /// <summary>Lets a hand-written Equals decide, unless the test asks for something that it cannot know of.</summary>
    private bool SettledByEquals(object expected, object actual, Shape left, Shape right, string[][]? ignored)
    {
        object? thrown = null;
        try
        {
            if (left.OwnEquals!(expected, actual) && right.OwnEquals!(actual, expected))
            {
                return true;
            }
        }
        catch (Exception exception)
        {
            thrown = new Unreadable("Equals", exception);
        }

        if (ignored is not null || PlaceholderSearch.Finds(expected) || PlaceholderSearch.Finds(actual))
        {
            return false;
        }

        var byEquals = left == right && _differences is not null ? $"by {TypeNames.Of(left.Type)}.Equals" : null;
        Mismatch(expected, actual, thrown?.ToString() ?? byEquals);
        return true;
    }

    private bool SeesAllState(object expected, object actual)
    {
        try
        {
            if (!HiddenFields.Differ(expected, actual))
            {
                return true;
            }

            if (expected.Equals(actual) && actual.Equals(expected))
            {
                return false;
            }
        }
        catch (Exception exception)
        {
            GiveUp(new Unreadable("reflection", exception).ToString());
            return false;
        }

        GiveUp($"cannot compare {TypeNames.Of(expected.GetType())}, because trimming hid its fields. {HiddenFields.Remedy}");
        return false;
    }

    private void Judge(Func<object, object, bool> equal, object expected, object actual, string? judge)
    {
        try
        {
            if (!equal(expected, actual))
            {
                Mismatch(expected, actual, judge is null ? null : $"by {judge}");
            }
        }
        catch (Exception exception)
        {
            _differences?.Undecided += 1;
            Mismatch(expected, actual, new Unreadable(judge ?? "Equals", exception).ToString());
        }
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
