using System.Collections.Concurrent;

namespace Understudy;

/// <summary>The run of each suite or spec class, by its full name.</summary>
internal static class ClassRuns
{
    private static readonly ConcurrentDictionary<string, SuiteRun> Runs = new();

    public static SuiteRun Of(string type) => Runs.GetOrAdd(type, _ => new());

    public static Task EndAsync(string type) => Runs.TryRemove(type, out var run) ? run.EndAsync() : Task.CompletedTask;
}
