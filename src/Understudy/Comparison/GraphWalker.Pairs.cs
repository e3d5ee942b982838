namespace Understudy;

// Deciding what to do with one pair of values.
internal sealed partial class GraphWalker
{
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
        else if ((left.IsCollection && right.IsCollection)
            || (left.Kind, right.Kind) is (ShapeKind.Object, ShapeKind.Object))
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
        if (left.OwnEquals is not null && right.OwnEquals is not null
            && SettledByEquals(expected, actual, left, right, ignored))
        {
            return;
        }

        // Nobody chose the types of anonymous objects, so their members decide.
        if (left != right && !left.IsCollection && !_options.AnyType
            && !(TypeNames.IsAnonymous(left.Type) && TypeNames.IsAnonymous(right.Type)))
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

        GiveUp(
            $"cannot compare {TypeNames.Of(expected.GetType())}, because trimming hid its fields. "
            + HiddenFields.Remedy);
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
}
