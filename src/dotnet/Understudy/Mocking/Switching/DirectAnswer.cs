namespace Understudy.Mocking;

/// <summary>
/// Answers a member that returns a task as a method without <c>async</c> would: an exception leaves the call, and a
/// task is handed over as it is.
/// </summary>
internal static class DirectAnswer
{
    /// <summary>Runs the callbacks that end at once, and returns the rest of the step.</summary>
    public static Playback<CallFrame> RunEffects(Playback<CallFrame> playback)
    {
        var effects = playback.Step.Effects ?? [];
        for (var i = 0; i < effects.Length; i++)
        {
            if (effects[i](playback.Call) is { IsCompletedSuccessfully: false } running)
            {
                return playback with
                {
                    Step = new() { Effects = [_ => running, .. effects[(i + 1)..]], Outcome = playback.Step.Outcome },
                };
            }
        }

        return playback with { Step = new() { Outcome = playback.Step.Outcome } };
    }
}
