namespace Understudy.Mocking;

/// <summary>Checks the order of calls that have been made.</summary>
internal static class OrderCheck
{
    public static void Run(IReadOnlyList<RecordedCall>[] steps, bool mayRepeat)
    {
        var found = Array.ConvertAll(steps, static step => step is FoundCalls known ? known.Untyped() : [.. step]);
        if (Array.FindIndex(found, static step => step.Count == 0) is >= 0 and var empty)
        {
            throw new UnderstudyException(
                $"Step {empty + 1} of the order has no call"
                + (steps[empty] is FoundCalls none ? $": {none.Describe()}" : "."));
        }

        var moments = found.SelectMany(static step => step).Select(static call => call.Core).Distinct()
            .SelectMany(static core => core.Log.Moments()).ToDictionary();
        var calls = found.SelectMany(static step => step).DistinctBy(static call => call.Logged)
            .Select(call => moments.ContainsKey(call.Logged) ? call : throw Forgotten(call))
            .OrderBy(call => moments[call.Logged]).ToList();
        var takes = Array.ConvertAll(found, static step => step.Select(static call => call.Logged).ToHashSet());

        // A call may fit several steps, so every step that the order can have reached is kept.
        List<int> reached = [-1];
        for (var i = 0; i < calls.Count; i++)
        {
            List<int> next = [.. reached.SelectMany(step => mayRepeat ? [step, step + 1] : (int[])[step + 1]).Distinct()
                .Where(step => step >= 0 && step < takes.Length && takes[step].Contains(calls[i].Logged))];
            if (next.Count == 0)
            {
                var due = reached.Max() + 1;
                throw Failure(
                    $"{calls[i]} came {(due < steps.Length ? $"when step {due + 1} was due" : "after the last step")}", i);
            }

            reached = next;
        }

        if (reached.Max() + 1 < steps.Length)
        {
            throw Failure($"no call was left for step {reached.Max() + 2}", calls.Count);
        }

        UnderstudyException Failure(string fault, int at)
        {
            var wanted = steps.Select((step, i) => $"{i + 1}. {(step as FoundCalls)?.Describe() ?? found[i][0].ToString()}");
            var skipped = Math.Max(0, at - 5);
            var made = (skipped > 0 ? $"... {Wording.Count(skipped, "earlier call")}\n" : "")
                + CallText.List(calls[skipped..], static call => call.ToString());

            return new($"Calls out of order: {fault}.\n"
                + Wording.Indent($"Expected:\n{Wording.Indent(string.Join('\n', wanted))}\nGot:\n{Wording.Indent(made)}"));
        }
    }

    private static UnderstudyException Forgotten(RecordedCall call) =>
        new($"The order of {call} is no longer known, since its mock has been reset.");
}
