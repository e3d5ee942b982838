namespace Understudy;

/// <summary>Settles one pair of values, or pushes a frame with the parts that the walker is to go through.</summary>
internal sealed class PairComparer(WalkStack stack, DifferenceReporter reporter, CollectionAligner aligner)
{
    private Shape _lastShape = Shape.Of(typeof(object));

    public void Visit(object? expected, object? actual, string[][]? ignored, EqualityOptions options)
    {
        if (ReferenceEquals(expected, actual) || Placeholder.Is(expected) || Placeholder.Is(actual))
        {
            return;
        }

        if (expected is null or Unreadable || actual is null or Unreadable)
        {
            VisitUnlike(expected, actual);
            return;
        }

        if (options.ComparerFor(expected) is { } comparer && comparer.Accepts(actual) && expected is not IValuePattern)
        {
            Ask(comparer.AreEqual, expected, actual, "the custom comparer");
            return;
        }

        var left = ShapeOf(expected);
        var right = actual.GetType() == left.Type ? left : Shape.Of(actual.GetType());

        if (left.Kind == ShapeKind.Simple && right.Kind == ShapeKind.Simple)
        {
            VisitSimple(expected, actual, options);
        }
        else if (left.Kind == ShapeKind.Identity && right.Kind == ShapeKind.Identity
            && expected is IValuePattern == actual is IValuePattern)
        {
            Ask(AreSameThing, expected, actual, null);
        }
        else if (left.Kind == ShapeKind.Wrapper && (left == right || (left.Family is { } kin && kin == right.Family)))
        {
            // It gets a frame of its own, since a lazy value can lead back to its wrapper.
            Enter(expected, actual, isWhole: true, [new Member("", left.Unwrap!)]);
        }
        else if ((left.IsCollection && right.IsCollection)
            || (left.Kind, right.Kind) is (ShapeKind.Object, ShapeKind.Object))
        {
            VisitComposite(new(expected, actual, left, right), ignored, options);
        }
        else
        {
            VisitUnlike(expected, actual);
        }
    }

    /// <summary>Two delegates or Type objects can stand for one thing. A mock's Equals may itself be mocked.</summary>
    private static bool AreSameThing(object one, object other) =>
        one is not IOpaque && other is not IOpaque && one.Equals(other) && other.Equals(one);

    private Shape ShapeOf(object value) =>
        _lastShape.Type == value.GetType() ? _lastShape : _lastShape = Shape.Of(value.GetType());

    /// <summary>Values of different kinds are equal only if one is a pattern that the other fits.</summary>
    private void VisitUnlike(object? expected, object? actual)
    {
        if (expected is Unreadable || actual is Unreadable)
        {
            reporter.Mismatch(expected, actual, isDecided: expected is not Unreadable || actual is not Unreadable);
            return;
        }

        try
        {
            if (((expected as IValuePattern)?.Fits(actual) ?? (actual as IValuePattern)?.Fits(expected)) != true)
            {
                reporter.Mismatch(expected, actual);
            }
        }
        catch (UndecidedException undecided)
        {
            reporter.Mismatch(expected, actual, undecided.Message.Replace("\n ", ""), isDecided: false);
        }
        catch (Exception exception)
        {
            reporter.Mismatch(expected, actual, new Unreadable("the matcher", exception).ToString());
        }
    }

    private void VisitSimple(object expected, object actual, EqualityOptions options)
    {
        if (!expected.Equals(actual) && !Tolerances.Allow(expected, actual, options))
        {
            reporter.Mismatch(expected, actual, reporter.IsListing ? Tolerances.Note(expected, options) : null);
        }
        else if (options.PastEquals && EqualsPolicy.Overlooked(expected, actual) is { } overlooked)
        {
            reporter.Mismatch(expected, actual, overlooked);
        }
    }

    private void VisitComposite(in ShapedPair pair, string[][]? inherited, EqualityOptions options)
    {
        var (expected, actual, left, right) = pair;
        var ignored = IgnoredMember.At(expected, actual, inherited, options);

        if (left.OwnEquals is not null && right.OwnEquals is not null && SettledByEquals(pair, ignored, options))
        {
            return;
        }

        if (left != right && !MemberAligner.AreComparable(left, right, options))
        {
            if (ShapeBuilder.IsAsyncSequence(left.Type) && ShapeBuilder.IsAsyncSequence(right.Type))
            {
                reporter.GiveUp("asynchronous sequences are not read. Compare what `await ToListAsync()` gives.");
            }
            else
            {
                reporter.Mismatch(expected, actual);
            }

            return;
        }

        if (left.MayHideFields && (left == right || !left.IsCollection) && !SeesAllState(expected, actual, options))
        {
            return;
        }

        if (left == right && MemberAligner.Objection(left, ignored, options, stack.Depth == 0) is { } objection)
        {
            reporter.GiveUp(objection);
            return;
        }

        var (members, counterparts) = MemberAligner.Align(pair, options);
        if (members.Length == 0 && !left.IsCollection)
        {
            if (left != right)
            {
                reporter.Mismatch(expected, actual, "no public members to compare", isDecided: false);
            }
        }
        else if (Enter(expected, actual, isWhole: inherited is null, members, counterparts, ignored)
            && left.IsCollection)
        {
            // Aligning compares elements on this stack, which may move the frame.
            var items = aligner.Align(pair, options);
            stack.Top.Items = items;
        }
    }

    /// <summary>Lets a hand-written Equals decide, unless the test asks for something that it cannot know of.</summary>
    private bool SettledByEquals(in ShapedPair pair, string[][]? ignored, EqualityOptions options)
    {
        var (expected, actual, left, right) = pair;
        var role = EqualsPolicy.RoleIn(pair, ignored, options);
        if (role == EqualsRole.None)
        {
            return false;
        }

        Unreadable? thrown = null;
        try
        {
            if (left.OwnEquals!(expected, actual) && right.OwnEquals!(actual, expected))
            {
                return role == EqualsRole.Decides || left != right || SettledByFacts(pair, ignored);
            }
        }
        catch (Exception exception)
        {
            thrown = new("Equals", exception);
        }

        if (ignored is not null
            || EqualsPolicy.CannotJudge(expected, options) || EqualsPolicy.CannotJudge(actual, options))
        {
            return false;
        }

        if (thrown is null)
        {
            reporter.RefusedByEquals(expected, actual, options);
        }
        else
        {
            reporter.Mismatch(expected, actual, thrown.ToString(), isDecided: false);
        }

        return true;
    }

    /// <summary>The fields of the framework's classes are mostly caches, so what they show is compared.</summary>
    private bool SettledByFacts(in ShapedPair pair, string[][]? ignored)
    {
        if (!pair.Left.IsFrameworkClass)
        {
            return false;
        }

        Enter(pair.Expected, pair.Actual, isWhole: false, pair.Left.Facts, counterparts: null, ignored);
        return true;
    }

    private bool Enter(
        object expected,
        object actual,
        bool isWhole,
        Member[] members,
        Member[]? counterparts = null,
        string[][]? ignored = null)
    {
        if (!stack.TryPush(expected, actual, isWhole))
        {
            return false;
        }

        ref var frame = ref stack.Top;
        (frame.Members, frame.ActualMembers, frame.Ignored) = (members, counterparts, ignored);
        frame.DifferencesBefore = reporter.Listed;
        return true;
    }

    private bool SeesAllState(object expected, object actual, EqualityOptions options)
    {
        try
        {
            if (!HiddenFields.Differ(expected, actual))
            {
                return true;
            }

            // Where a hand-written Equals was to be looked past, its word is not enough.
            var isWritten = Shape.Of(expected.GetType()).OwnEquals is not null;
            if (!isWritten && !options.PastEquals && expected.Equals(actual) && actual.Equals(expected))
            {
                return false;
            }
        }
        catch (Exception exception)
        {
            reporter.GiveUp(new Unreadable("reflection", exception).ToString());
            return false;
        }

        reporter.GiveUp(
            $"cannot compare {TypeNames.Of(expected.GetType())}, because trimming hid its fields. "
            + HiddenFields.Remedy);
        return false;
    }

    private void Ask(Func<object, object, bool> equal, object expected, object actual, string? judge)
    {
        try
        {
            if (!equal(expected, actual))
            {
                reporter.Mismatch(expected, actual, judge is null ? null : $"by {judge}");
            }
        }
        catch (Exception exception)
        {
            var thrown = new Unreadable(judge ?? "Equals", exception);
            reporter.Mismatch(expected, actual, thrown.ToString(), isDecided: false);
        }
    }
}

/// <summary>Two values with parts, and their shapes.</summary>
internal readonly record struct ShapedPair(object Expected, object Actual, Shape Left, Shape Right);
