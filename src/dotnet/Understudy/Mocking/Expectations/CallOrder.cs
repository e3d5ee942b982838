namespace Understudy;

/// <summary>Which of its neighbours in a chain a detached step is freed from.</summary>
public enum DetachMode
{
    /// <summary>It may come at any time.</summary>
    Both,

    /// <summary>It need not wait for earlier steps. Later steps still wait for it.</summary>
    Head,

    /// <summary>It waits for earlier steps. Later steps do not wait for it.</summary>
    Tail,

    /// <summary>It stays in its place.</summary>
    None,
}

/// <summary>An order of calls, across any doubles. A step is an expectation or another order, so they nest.</summary>
public abstract class CallOrder
{
    private protected CallOrder()
    {
    }

    /// <summary>
    /// One step after another. A step takes calls once all earlier ones are satisfied, and those then take no more.
    /// </summary>
    public static CallOrder Chain(params CallOrder[] steps)
    {
        var chain = new Sequence(Checked(steps));
        chain.Follow([]);

        return chain;
    }

    /// <summary>Branches of a chain that may interleave in any way. The next step waits for all of them.</summary>
    public static CallOrder Parallel(params CallOrder[] steps) => new Branches(Checked(steps), DetachMode.None);

    /// <summary>Steps that are written in a chain but may come at any time.</summary>
    public static CallOrder Detach(params CallOrder[] steps) => Detach(DetachMode.Both, steps);

    /// <summary>Steps that are freed from those before them in a chain, from those after them, or both.</summary>
    public static CallOrder Detach(DetachMode mode, params CallOrder[] steps) => new Branches(Checked(steps), mode);

    /// <summary>
    /// Checks now that calls were made in this order, on any mocks. Each step takes one or more of its calls in a row, and
    /// no call of any step may be left over. Other calls do not matter.
    /// </summary>
    /// <param name="steps">What <c>Received</c> or <c>Calls</c> found.</param>
    public static void Verify(params IReadOnlyList<RecordedCall>[] steps)
    {
        ArgumentNullException.ThrowIfNull(steps);
        if (steps.Length < 2 || steps.Contains(null))
        {
            throw new ArgumentException("An order needs two steps or more, and none may be null.", nameof(steps));
        }

        Mocking.OrderCheck.Run(steps, mayRepeat: true);
    }

    /// <summary>Like <see cref="Verify"/>, but each step takes exactly one call.</summary>
    /// <param name="steps">What <c>Received</c> or <c>Calls</c> found.</param>
    public static void VerifyExactly(params IReadOnlyList<RecordedCall>[] steps)
    {
        ArgumentNullException.ThrowIfNull(steps);
        if (steps.Length == 0 || steps.Contains(null))
        {
            throw new ArgumentException("An order needs a step, and none may be null.", nameof(steps));
        }

        Mocking.OrderCheck.Run(steps, mayRepeat: false);
    }

    /// <summary>Places this after the earlier expectations, and returns those that the next step must wait for.</summary>
    internal abstract IReadOnlyList<Expectation> Follow(IReadOnlyList<Expectation> earlier);

    private static CallOrder[] Checked(CallOrder[] steps)
    {
        ArgumentNullException.ThrowIfNull(steps);

        return steps.Contains(null) ? throw new ArgumentException("A step is null.", nameof(steps)) : [.. steps];
    }

    private sealed class Sequence(CallOrder[] steps) : CallOrder
    {
        internal override IReadOnlyList<Expectation> Follow(IReadOnlyList<Expectation> earlier) =>
            steps.Aggregate(earlier, static (before, step) => step.Follow(before));
    }

    private sealed class Branches(CallOrder[] steps, DetachMode mode) : CallOrder
    {
        internal override IReadOnlyList<Expectation> Follow(IReadOnlyList<Expectation> earlier)
        {
            var waitsFor = mode is DetachMode.Head or DetachMode.Both ? [] : earlier;
            List<Expectation> ends = [.. steps.SelectMany(step => step.Follow(waitsFor)).Distinct()];

            return mode switch
            {
                DetachMode.None when steps.Length > 0 => ends,
                DetachMode.Head => [.. earlier.Union(ends)],
                _ => earlier,
            };
        }
    }
}
