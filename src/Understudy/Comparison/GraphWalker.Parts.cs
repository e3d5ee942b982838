namespace Understudy;

// Going through the members and items of the pair on top of the stack.
internal sealed partial class GraphWalker
{
    /// <summary>A getter can make a new object each time, so that no cycle is ever seen.</summary>
    private const int DeepestComputedGraph = 200_000;

    private static readonly Member AbsentMember = new("", _ => Absent.Value);

    /// <summary>Visits the next part, or returns false if there is none.</summary>
    private bool Step()
    {
        ref var frame = ref _stack[_depth - 1];
        var index = frame.Started++;
        var members = frame.Members!;

        if (index < members.Length)
        {
            StepMember(ref frame, index);
            return true;
        }

        index -= members.Length;
        if (frame.ExpectedItems is { } expected && index < expected.Count && index < frame.ActualItems!.Count)
        {
            VisitPart(expected[index], frame.ActualItems[index], ignored: null);
            return true;
        }

        if (_differences?.Count > frame.DifferencesBefore && frame.ExpectedItems is null && !_options.PublicOnly)
        {
            ReportThrowingGetters();
        }

        return false;
    }

    private void StepMember(ref Frame frame, int index)
    {
        var member = frame.Members![index];
        if (IgnoredMember.Covers(frame.Ignored, member.Name, out var below))
        {
            return;
        }

        var counterpart = frame.ActualMembers?[index] ?? member;
        if (member.IsComputed && _depth > DeepestComputedGraph)
        {
            GiveUp("computed properties lead on without end. Ignore the one that does.");
            _differences = null;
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
            Report(expected, static (value, printing) => $"missing, expected {ValuePrinter.Print(value, printing)}");
        }
        else if (expected is Absent)
        {
            Report(actual, static (value, printing) => $"unexpected {ValuePrinter.Print(value, printing)}");
        }
        else
        {
            Visit(expected, actual, ignored);
        }
    }

    /// <summary>Pairs the public members of two types by name.</summary>
    private void AlignMembers(Shape left, Shape right)
    {
        var (expected, actual) = (left.PublicMembers, right.PublicMembers);
        var onlyActual = actual.Where(member => expected.All(other => other.Name != member.Name)).ToList();

        ref var frame = ref _stack[_depth - 1];
        frame.Members = [.. expected, .. onlyActual.Select(member => new Member(member.Name, _ => Absent.Value))];
        frame.ActualMembers =
        [
            .. expected.Select(member => Array.Find(actual, other => other.Name == member.Name) ?? AbsentMember),
            .. onlyActual,
        ];

        if (frame.Members.Length == 0)
        {
            Mismatch(frame.Expected, frame.Actual, "no public members to compare");
        }
    }

    /// <summary>
    /// Equal state makes getters agree, so they run only on objects that differ. One that throws is then often the
    /// clearest sign of what is wrong.
    /// </summary>
    private void ReportThrowingGetters()
    {
        ref var frame = ref _stack[_depth - 1];
        var (expected, actual, ignored) = (frame.Expected, frame.Actual, frame.Ignored);
        var shape = Shape.Of(expected.GetType());

        if (frame.ActualMembers is not null || shape.Kind != ShapeKind.Object || ShapeBuilder.IsFramework(shape.Type)
            || _depth > DeepestScan || _differences!.Count >= _differences.Printing.MaxDifferences)
        {
            return;
        }

        var unread = shape.PublicMembers.ExceptBy(shape.Members.Select(member => member.Name), member => member.Name);
        foreach (var getter in unread.Where(member => member.IsComputed))
        {
            if (IgnoredMember.Covers(ignored, getter.Name, out _))
            {
                continue;
            }

            var (left, right) = (getter.Read(expected), getter.Read(actual));
            if (left is Unreadable || right is Unreadable)
            {
                (frame.Members, frame.Started) = ([getter], 1);
                Mismatch(left, right);
            }
        }
    }
}
