namespace Understudy.Mocking;

/// <summary>What a setup does for one call, or for as many calls as it has values. Then() starts the next.</summary>
internal sealed class Step
{
    /// <summary>Each runs before the call's effects, and ends early when the call's token is cancelled.</summary>
    public Func<CancellationToken, Task>[]? Waits { get; set; }

    /// <summary>Callbacks and writes to arguments. One that is asynchronous returns its task.</summary>
    public Func<CallFrame, Task?>[]? Effects { get; set; }

    /// <summary>Null gives the member's default.</summary>
    public Outcome? Outcome { get; set; }

    public Step? Next { get; set; }

    public int Length => Outcome is SequenceOutcome sequence ? sequence.Count : 1;

    /// <summary>Whether there is nothing to do but hand over a value.</summary>
    public bool IsImmediate => Waits is null && Effects is null && Outcome is null or ValueOutcome;

    public FailureOutcome? Failure => Outcome as FailureOutcome;
}

/// <summary>A setup's pattern, with the steps that answer the calls it matches.</summary>
internal sealed class ScriptedPattern(MockCore core, MockMember member, ArgumentMatcher[] matchers)
    : MockPattern(core, member, matchers)
{
    private readonly Step _first = new();

    /// <summary>The step being described.</summary>
    public Step Last
    {
        get
        {
            var step = _first;
            while (step.Next is not null)
            {
                step = step.Next;
            }

            return step;
        }
    }

    /// <summary>Finds the step for a call, and makes the position relative to it. The last answer repeats.</summary>
    public Step StepAt(ref int position)
    {
        var step = _first;
        while (step.Next is not null && position >= step.Length)
        {
            position -= step.Length;
            step = step.Next;
        }

        return step;
    }
}
