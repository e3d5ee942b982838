namespace Understudy;

/// <summary>What a comparison came to.</summary>
internal enum Verdict
{
    Equal,

    /// <summary>Something could not be compared, and nothing else was found to differ.</summary>
    Undecided,

    Different,
}

/// <summary>Takes what a walk finds, and words it as differences if there is a list to fill.</summary>
internal sealed class DifferenceReporter(WalkStack stack)
{
    private DifferenceList? _differences;
    private string _root = "";
    private Verdict _verdict;

    public bool IsListing => _differences is not null;

    /// <summary>Without a list to fill, the first difference settles the matter.</summary>
    public bool IsSettled => _verdict != Verdict.Equal && _differences is null;

    /// <summary>How many differences are on the list.</summary>
    public int Listed => _differences?.Count ?? 0;

    /// <summary>Grows with every pair that could not be compared, on the side too.</summary>
    public int Doubts { get; private set; }

    public void Begin(DifferenceList? differences, string root) =>
        (_differences, _root, _verdict, Doubts) = (differences, root, Verdict.Equal, 0);

    public Verdict End()
    {
        _differences = null;
        return _verdict;
    }

    /// <summary>Starts a comparison on the side, whose findings are only counted.</summary>
    public (DifferenceList?, Verdict) Suspend()
    {
        var suspended = (_differences, _verdict);
        (_differences, _verdict) = (null, Verdict.Equal);
        return suspended;
    }

    /// <summary>Ends a comparison on the side, and says whether it found the values equal.</summary>
    public bool Resume((DifferenceList?, Verdict) suspended)
    {
        var equal = _verdict == Verdict.Equal;
        (_differences, _verdict) = suspended;
        return equal;
    }

    public void Mismatch(object? expected, object? actual, string? note = null, bool isDecided = true) => Report(
        (expected, actual, note),
        static (it, printing) => MismatchText.Describe(it.expected, it.actual, it.note, printing),
        isDecided);

    public void RefusedByEquals(object expected, object actual, EqualityOptions options) =>
        Report((expected, actual, options), static (it, printing) =>
        {
            var type = it.expected.GetType();
            var note = EqualsRefusal.Explain(it.expected, it.actual, it.options)
                ?? (type == it.actual.GetType() ? $"by {TypeNames.Of(type)}.Equals" : null);
            return MismatchText.Describe(it.expected, it.actual, note, printing);
        });

    /// <summary>Reports a value that only one side has.</summary>
    public void Value(string label, object? value, bool isDecided = true) => Report(
        (label, value),
        static (it, printing) => $"{it.label} {ValuePrinter.Print(it.value, printing)}",
        isDecided);

    /// <summary>Reports the elements of two unordered collections that found no partner.</summary>
    public void LeftOver(List<object?> missing, List<object?> unexpected, bool isDecided, EqualityOptions options)
    {
        foreach (var item in InPrintOrder(missing, item => item))
        {
            Report(
                item,
                (item, printing) => $"missing element {ValuePrinter.Print(item, printing)}"
                    + (EqualsRefusal.ExplainAmong(item, unexpected, options) is { } note ? $" ({note})" : ""),
                isDecided);
        }

        foreach (var item in InPrintOrder(unexpected, item => item))
        {
            Value("unexpected element", item, isDecided);
        }
    }

    /// <summary>Reports that a pair could not be compared, which makes it neither equal nor different.</summary>
    public void GiveUp(string reason) => Report(reason, static (text, _) => text, isDecided: false);

    /// <summary>Gives up, and ends the walk.</summary>
    public void Abandon(string reason)
    {
        GiveUp(reason);
        _differences = null;
    }

    public void Report<T>(T finding, Func<T, PrintOptions, string> describe, bool isDecided = true)
    {
        _verdict = isDecided || _verdict == Verdict.Different ? Verdict.Different : Verdict.Undecided;
        Doubts += isDecided ? 0 : 1;

        if (_differences is not null)
        {
            _differences.Undecided += isDecided ? 0 : 1;
            stack.RememberPairs();
            Add(_differences, finding, describe);
        }
    }

    /// <summary>
    /// Equal state makes getters agree, so they run only on objects that differ. One that throws is then often the
    /// clearest sign of what is wrong.
    /// </summary>
    public void ReportThrowingGetters()
    {
        ref var frame = ref stack.Top;
        var shape = Shape.Of(frame.Expected.GetType());

        if (frame.ActualMembers is not null || shape.Kind != ShapeKind.Object || ShapeBuilder.IsFramework(shape.Type)
            || stack.Depth > WalkStack.DeepestScan || _differences!.Count >= _differences.Printing.MaxDifferences)
        {
            return;
        }

        var unread = shape.PublicMembers.ExceptBy(shape.Members.Select(member => member.Name), member => member.Name);
        foreach (var getter in unread.Where(member => member.IsComputed))
        {
            if (IgnoredMember.Covers(frame.Ignored, getter.Name, out _))
            {
                continue;
            }

            var (left, right) = (getter.Read(frame.Expected), getter.Read(frame.Actual));
            if (left is Unreadable || right is Unreadable)
            {
                (frame.Members, frame.Started) = ([getter], 1);
                Mismatch(left, right, isDecided: left is not Unreadable || right is not Unreadable);
            }
        }
    }

    /// <summary>Hash order changes from run to run, and a message must not.</summary>
    public List<T> InPrintOrder<T>(IEnumerable<T> items, Func<T, object?> key) =>
        IsListing ? [.. ValuePrinter.Sort(items, key)] : [.. items];

    private void Add<T>(DifferenceList differences, T finding, Func<T, PrintOptions, string> describe) =>
        differences.Add(() => new(PathText.Of(_root, stack.Frames), describe(finding, differences.Printing)));
}
