using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Assertions that stop the test by throwing <see cref="UnderstudyException"/>. <see cref="Check"/> has the same
/// ones, but goes on. The expected value comes first; each takes an optional message.
/// </summary>
public static partial class Require
{
    /// <summary>Fails and stops the test.</summary>
    [DoesNotReturn]
    public static void Fail(string message) => throw new UnderstudyException(message);

    internal static void Conclude(
        Finding? finding,
        string? message,
        string? expression,
        [CallerMemberName] string name = "")
    {
        if (finding is not null)
        {
            throw finding.ToFailure($"{nameof(Require)}.{name}", message, expression);
        }
    }

    private static T Conclude<T>(
        (Finding? Finding, T? Value) outcome,
        string? message,
        string? expression,
        [CallerMemberName] string name = "")
    {
        Conclude(outcome.Finding, message, expression, name);
        return outcome.Value!;
    }

    private static Task Conclude(
        Task<Finding?> rule,
        string? message,
        string? expression,
        [CallerMemberName] string name = "")
    {
        return PendingAssertion.Watched(ConcludeAsync(), $"{nameof(Require)}.{name}", expression);

        async Task ConcludeAsync() => Conclude(await rule.ConfigureAwait(false), message, expression, name);
    }

    private static Task<T> Conclude<T>(
        Task<(Finding? Finding, T? Value)> rule,
        string? message,
        string? expression,
        [CallerMemberName] string name = "")
    {
        return PendingAssertion.Watched(ConcludeAsync(), $"{nameof(Require)}.{name}", expression);

        async Task<T> ConcludeAsync() => Conclude(await rule.ConfigureAwait(false), message, expression, name);
    }
}
