namespace Understudy;

/// <summary>
/// The run of each suite or spec class. MSTest 3 does not say which class a ClassCleanup is for. A class that is over
/// has no test running, so once there are as many cleanups as such classes, it is those.
/// </summary>
internal static class ClassRuns
{
    private static readonly Dictionary<string, Entry> Open = [];
    private static readonly List<UnderstudyException> Failures = [];
    private static int Cleanups;

    public static void Begin(string type) => Change(type, 0);

    /// <summary>
    /// A class that is over may hold what this test will wait for, so it is ended first if it can be told.
    /// </summary>
    public static SuiteRun Enter(string type)
    {
        var run = Change(type, +1);
        EndFinished();
        return run;
    }

    public static void Leave(string type) => Change(type, -1);

    /// <summary>Throws what has failed in a tear-down so far. The last class's call ends all that are left.</summary>
    public static void EndOne()
    {
        lock (Open)
        {
            Cleanups = Math.Min(Cleanups + 1, Open.Count);
        }

        EndFinished();

        lock (Open)
        {
            List<UnderstudyException> failures = [.. Failures];
            Failures.Clear();

            if (failures.Count > 0)
            {
                throw FailureReport.Combine(failures);
            }
        }
    }

    private static SuiteRun Change(string type, int running)
    {
        lock (Open)
        {
            Open.TryAdd(type, new());
            Open[type].Running += running;
            return Open[type].Run;
        }
    }

    private static void EndFinished()
    {
        // The lock is held while they end, so that no later call returns before their failures are known.
        lock (Open)
        {
            var idle = Open.Where(entry => entry.Value.Running == 0).ToList();
            if (idle.Count > Cleanups)
            {
                return;
            }

            Cleanups = 0;
            foreach (var (type, entry) in idle)
            {
                Open.Remove(type);
                try
                {
                    Blocking.Wait(entry.Run.EndAsync);
                }
                catch (UnderstudyException failure)
                {
                    Failures.Add(failure);
                }
            }
        }
    }

    private sealed class Entry
    {
        public SuiteRun Run { get; } = new();

        public int Running { get; set; }
    }
}
