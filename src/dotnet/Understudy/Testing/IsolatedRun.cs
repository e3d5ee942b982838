using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// The outcome of code that ran in a scope of its own, whose failures do not reach the test. It is for testing
/// test helpers. Make the mocks inside that code: one made outside reports to the scope it was made in.
/// </summary>
public sealed class IsolatedRun
{
    private IsolatedRun(List<UnderstudyException> failures) => Failures = failures;

    /// <summary>Failed checks, unexpected calls, the exception that ended the code, and unmet expectations.</summary>
    /// <remarks>An exception of another type is the inner exception of its entry.</remarks>
    public IReadOnlyList<UnderstudyException> Failures { get; }

    /// <summary>Whether nothing failed.</summary>
    public bool Succeeded => Failures.Count == 0;

    /// <summary>What a runner would have shown. It is empty after a success.</summary>
    public string Message => Succeeded ? "" : FailureReport.Combine(Failures).Message;

    /// <summary>Runs code, whatever its outcome.</summary>
    public static IsolatedRun Of(Action code) => Of(Blocking.AsAsync(code));

    /// <inheritdoc cref="Of(Action)"/>
    public static IsolatedRun Of(Func<ValueTask> code) => Of(Blocking.AsTask(code));

    /// <inheritdoc cref="Of(Action)"/>
    [OverloadResolutionPriority(1)]
    public static IsolatedRun Of(Func<Task> code) => Blocking.Wait(() => OfAsync(code));

    /// <inheritdoc cref="Of(Action)"/>
    public static async Task<IsolatedRun> OfAsync(Func<Task> code)
    {
        ArgumentNullException.ThrowIfNull(code);
        return new(await TestScope.CaptureAsync(code, "The code"));
    }

    /// <summary>Stops the test unless the code failed, with each of the given texts in some failure.</summary>
    /// <returns>This run.</returns>
    public IsolatedRun ExpectFailure(params ReadOnlySpan<string> containing)
    {
        if (Succeeded)
        {
            throw new UnderstudyException("The isolated run was expected to fail, but it succeeded.");
        }

        foreach (var text in containing)
        {
            if (!Failures.Any(failure => failure.Message.Contains(text, StringComparison.Ordinal)))
            {
                throw FailureReport.Under(
                    $"The isolated run was expected to fail with {ValuePrinter.Print(text)}, but failed otherwise",
                    Failures);
            }
        }

        return this;
    }

    /// <summary>Stops the test if the code failed.</summary>
    public void ExpectSuccess()
    {
        if (!Succeeded)
        {
            throw FailureReport.Under("The isolated run was expected to succeed, but it failed", Failures);
        }
    }
}
