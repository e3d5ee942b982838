namespace Understudy.Mocking;

/// <summary>What a setup does for one call, or for as many calls as it has values. Then() starts the next.</summary>
/// <typeparam name="TCall">What callbacks are given: a mock's arguments, an HTTP request, a SQL call.</typeparam>
internal sealed class Step<TCall>
{
    /// <summary>Each runs before the call's effects, and ends early when the call's token is cancelled.</summary>
    public Func<CancellationToken, Task>[]? Waits { get; set; }

    /// <summary>Callbacks and writes to arguments. One that is asynchronous returns its task.</summary>
    public Func<TCall, Task?>[]? Effects { get; set; }

    /// <summary>Null gives the double's default.</summary>
    public StepOutcome<TCall>? Outcome { get; set; }

    public Step<TCall>? Next { get; set; }

    public int Length => Outcome?.Length ?? 1;

    /// <summary>Whether there is nothing to do but hand over a value.</summary>
    public bool IsImmediate => Waits is null && Effects is null && Outcome is null or ValueOutcome;

    public bool Throws => Outcome is FailureOutcome<TCall>;

    /// <summary>The step being described.</summary>
    public Step<TCall> Last
    {
        get
        {
            var step = this;
            while (step.Next is not null)
            {
                step = step.Next;
            }

            return step;
        }
    }

    /// <summary>Finds the step for a call, and makes the position relative to it. The last answer repeats.</summary>
    public Step<TCall> At(ref int position)
    {
        var step = this;
        while (step.Next is not null && position >= step.Length)
        {
            position -= step.Length;
            step = step.Next;
        }

        return step;
    }
}
