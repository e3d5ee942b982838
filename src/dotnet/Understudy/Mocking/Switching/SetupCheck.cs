namespace Understudy.Mocking;

/// <summary>Checks, after the fact, that setups have been used.</summary>
internal static class SetupCheck
{
    public static void Run(MockCore core, Func<ScriptedPattern, bool> isWanted)
    {
        core.Limits?.AdmitQueryOfSetups();

        var setups = core.Setups.Active
            .Where(static setup => setup.Pattern is ScriptedPattern { IsInSequence: false }).ToList();
        var log = core.Log.ToList();
        var missing = new List<string>();

        foreach (var (index, setup) in setups.Index())
        {
            var (script, rivals) = ((ScriptedPattern)setup.Pattern, setups[..index]);
            if (!isWanted(script) || setup.Max == 0
                || (setup.IsStub && rivals.Exists(newer => newer.IsStub && script.IsSameAs((MockPattern)newer.Pattern))))
            {
                continue;
            }

            // The log tells whether the calls have been forgotten since.
            var calls = log.FindAll(logged => script.Matches(logged.Call));
            if (setup.CallCount == 0 || log.Count == 0)
            {
                missing.Add($"Missing call: {setup.Label}"
                    + (script.DescribeNearMiss() is { } nearMiss ? "\n" + Wording.Indent(nearMiss) : ""));
            }

            calls.FindAll(logged => !rivals.Exists(
                    rival => rival.CallCount > 0 && ((MockPattern)rival.Pattern).Matches(logged.Call)))
                .ForEach(static logged => logged.AccountFor());
        }

        if (missing.Count > 0)
        {
            missing.Reverse();
            throw new UnderstudyException(string.Join('\n', missing));
        }
    }
}
