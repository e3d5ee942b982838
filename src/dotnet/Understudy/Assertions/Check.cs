using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Assertions that let the test go on. Each returns whether it held, and the <see cref="TestScope"/> reports all
/// failures when it ends. Outside a scope they throw like those of <see cref="Require"/>.
/// </summary>
public static partial class Check
{
    // Understudy.CheckGenerator writes the other assertions from those of Require.

    /// <summary>Fails the test, and lets it go on.</summary>
    /// <returns>False.</returns>
    public static bool Fail(string message, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) =>
        Record(new UnderstudyException(message), new(file, line));

    internal static bool Conclude(
        Finding? finding,
        string? message,
        string? expression,
        CheckSite site,
        [CallerMemberName] string name = "") =>
        finding is null || Record(finding.ToFailure($"{nameof(Check)}.{name}", message, expression), site);

    private static bool Conclude<T>(
        (Finding? Finding, T? Value) outcome,
        string? message,
        string? expression,
        CheckSite site,
        [CallerMemberName] string name = "") =>
        Conclude(outcome.Finding, message, expression, site, name);

    private static async Task<bool> Conclude(
        Task<Finding?> rule,
        string? message,
        string? expression,
        CheckSite site,
        [CallerMemberName] string name = "")
    {
        var assertion = $"{nameof(Check)}.{name}";
        var origin = PendingAssertion.Watch(rule, assertion, expression);

        if (await rule.ConfigureAwait(false) is not { } finding)
        {
            return true;
        }

        var failure = finding.ToFailure(assertion, message, expression);
        failure.Origin = origin;
        return Record(failure, site);
    }

    private static Task<bool> Conclude<T>(
        Task<(Finding? Finding, T? Value)> rule,
        string? message,
        string? expression,
        CheckSite site,
        [CallerMemberName] string name = "")
    {
        return Conclude(FindingOf(rule), message, expression, site, name);

        static async Task<Finding?> FindingOf(Task<(Finding? Finding, T? Value)> rule) =>
            (await rule.ConfigureAwait(false)).Finding;
    }

    private static bool Record(UnderstudyException failure, CheckSite site)
    {
        failure.Location = $"{site.File[(site.File.LastIndexOfAny(['/', '\\']) + 1)..]}:{site.Line}";
        return TestScope.Current?.Record(failure) == true ? false : throw failure;
    }
}

/// <summary>Where a check was written. The compiler knows; in optimised code a stack trace is lines off.</summary>
internal readonly record struct CheckSite(string File, int Line);
