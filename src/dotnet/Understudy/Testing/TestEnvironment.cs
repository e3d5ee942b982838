namespace Understudy;

/// <summary>Environment variables that are set for one scope.</summary>
public static class TestEnvironment
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>The scopes that have changed the environment. Each lies within those before it.</summary>
    private static readonly List<TestScope> Holders = [];

    /// <summary>
    /// Sets a variable until the current scope ends. The environment belongs to the whole process, so tests that
    /// call this take turns: it waits until no unrelated scope has variables set.
    /// </summary>
    /// <param name="name">The variable.</param>
    /// <param name="value">Its value, or null to remove it.</param>
    public static void Set(string name, string? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);

        var scope = TestScope.Demand($"{nameof(TestEnvironment)}.{nameof(Set)}");
        TakeTurn(scope);

        var before = Environment.GetEnvironmentVariable(name);
        Environment.SetEnvironmentVariable(name, value);
        scope.Cleanup(() => Environment.SetEnvironmentVariable(name, before));
    }

    private static void TakeTurn(TestScope scope)
    {
        lock (Holders)
        {
            while (!Holders.TrueForAll(scope.IsWithin))
            {
                if (!Monitor.Wait(Holders, Patience))
                {
                    throw new UnderstudyException(
                        $"Another scope has kept environment variables set for {ValuePrinter.Duration(Patience)}. "
                        + "Dispose it, or keep the two tests from running in parallel.");
                }
            }

            if (!Holders.Contains(scope))
            {
                scope.Cleanup(() => EndTurn(scope));
                Holders.Add(scope);
            }
        }
    }

    private static void EndTurn(TestScope scope)
    {
        lock (Holders)
        {
            Holders.Remove(scope);
            Monitor.PulseAll(Holders);
        }
    }
}
