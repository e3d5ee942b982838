namespace Understudy.Mocking;

/// <summary>An expectation's place in the graph of call orders.</summary>
internal sealed class OrderLinks
{
    // An order can span any doubles, so one lock guards them all. Unordered calls never take it.
    private static readonly Lock Gate = new();

    private readonly List<Expectation> _earlier = [];
    private bool _hasLater;

    /// <summary>The later step whose call ended this one's turn.</summary>
    public Expectation? PassedBy { get; private set; }

    public static void Connect(IReadOnlyList<Expectation> earlier, Expectation later)
    {
        lock (Gate)
        {
            foreach (var step in earlier)
            {
                var links = later.Order ??= new();
                if (step == later || (links._hasLater && Ancestors(step, static _ => true).Contains(later)))
                {
                    throw new UnderstudyException(
                        $"No calls can keep this order: {later.Label} would have to come after itself. "
                        + "Set the call up once for each place where it occurs.");
                }

                (step.Order ??= new())._hasLater = true;
                if (!links._earlier.Contains(step))
                {
                    links._earlier.Add(step);
                }
            }
        }
    }

    /// <summary>Counts a call if it is the expectation's turn, and ends the turn of all before it.</summary>
    /// <param name="expectation">One that has links.</param>
    /// <param name="position">The number of its earlier calls.</param>
    /// <param name="due">The first step that must come before, if that is why the call was refused.</param>
    public static bool TryCount(Expectation expectation, out int position, out Expectation? due)
    {
        lock (Gate)
        {
            (position, due) = (0, null);
            if (expectation.Order!.PassedBy is not null || expectation.CallCount >= expectation.Max)
            {
                return false;
            }

            // What lies behind a passed step was satisfied when it was passed.
            var open = Ancestors(expectation, static step => step.Order!.PassedBy is null);
            due = open.FindLast(static step => !step.IsSatisfied);
            if (due is not null || !expectation.TryCount(out position))
            {
                return false;
            }

            open.ForEach(step => step.Order!.PassedBy = expectation);
            return true;
        }
    }

    /// <summary>The steps before an expectation, nearest first.</summary>
    private static List<Expectation> Ancestors(Expectation expectation, Func<Expectation, bool> include)
    {
        List<Expectation> found = [expectation];
        HashSet<Expectation> seen = [];
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(Enumerable.Reverse(found[i].Order?._earlier ?? []).Where(include).Where(seen.Add));
        }

        found.RemoveAt(0);
        return found;
    }
}
