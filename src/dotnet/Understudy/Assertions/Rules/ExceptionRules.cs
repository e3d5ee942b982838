using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Understudy;

internal static class ExceptionRules
{
    private const string Unawaited = "the code is asynchronous, so its exception would be missed. Use `await` with ";

    public static (Finding?, T?) Throws<T>(Delegate code, bool exactly)
        where T : Exception =>
        Run(code, out var thrown) ? Judge<T>(thrown, exactly) : (new(Unawaited + "ThrowsAsync."), null);

    public static async Task<(Finding?, T?)> ThrowsAsync<T>(Func<Task> code, bool exactly)
        where T : Exception =>
        Judge<T>(await RunAsync(code).ConfigureAwait(false), exactly);

    public static Finding? Throws(Exception expected, Delegate code) =>
        Run(code, out var thrown) ? Judge(expected, thrown) : new(Unawaited + "ThrowsAsync.");

    public static async Task<Finding?> ThrowsAsync(Exception expected, Func<Task> code) =>
        Judge(expected, await RunAsync(code).ConfigureAwait(false));

    public static Finding? DoesNotThrow(Delegate code) =>
        Run(code, out var thrown) ? Unwanted(thrown) : new(Unawaited + "DoesNotThrowAsync.");

    public static async Task<Finding?> DoesNotThrowAsync(Func<Task> code) =>
        Unwanted(await RunAsync(code).ConfigureAwait(false));

    public static Finding? HasMessage(string expected, Exception? actual) =>
        actual is null ? Finding.Expected("an exception", null) : EqualityRules.Equal(expected, actual.Message);

    public static Finding? MessageContains(string expected, Exception? actual) =>
        actual is null ? Finding.Expected("an exception", null) : TextRules.Contains(expected, actual.Message);

    public static (Finding?, T?) CausedBy<T>(Exception? actual)
        where T : Exception =>
        ExceptionChain.Of(actual).OfType<T>().FirstOrDefault() is { } cause
            ? (null, cause)
            : (InChain(TypeNames.Of(typeof(T)), actual), null);

    public static Finding? NotCausedBy<T>(Exception? actual)
        where T : Exception =>
        ExceptionChain.Of(actual).OfType<T>().Any() ? InChain($"no {TypeNames.Of(typeof(T))}", actual) : null;

    public static Finding? CausedBy(Exception expected, Exception? actual) =>
        IsInChain(expected, actual) ? null : InChain(Wording.Describe(expected), actual);

    public static Finding? NotCausedBy(Exception unexpected, Exception? actual)
    {
        ArgumentNullException.ThrowIfNull(unexpected);

        DifferenceList? doubt = null;
        return ExceptionChain.Of(actual).Any(cause => Structural.AreEqual(unexpected, cause, ref doubt))
            ? InChain($"no {Wording.Describe(unexpected)}", actual)
            : Finding.Doubt(doubt);
    }

    private static bool IsInChain(Exception expected, Exception? actual)
    {
        ArgumentNullException.ThrowIfNull(expected);
        return ExceptionChain.Of(actual).Any(cause => Structural.AreEqual(expected, cause));
    }

    private static Finding InChain(string wanted, Exception? actual)
    {
        var chain = ExceptionChain.Of(actual).Take(PrintOptions.Current.MaxItems).Select(Wording.Describe);
        return actual is null
            ? Finding.Expected($"{wanted} in the chain", null)
            : new($"expected {wanted} in the chain, got:\n{Wording.Indent(string.Join('\n', chain))}", actual);
    }

    private static (Finding?, T?) Judge<T>(Exception? thrown, bool exactly)
        where T : Exception
    {
        if (typeof(T) == typeof(Exception) && thrown is not null && FailedAssertions.AreIn(thrown))
        {
            var hidden = $"expected an exception from the code, got a failed assertion, {Wording.Quote(thrown)}";
            return (new($"{hidden}\nTo expect that, name its type.", thrown), null);
        }

        if (thrown is T match && (!exactly || thrown.GetType() == typeof(T)))
        {
            return (null, match);
        }

        var wrapped = thrown is not T && ExceptionChain.Of(thrown).OfType<T>().Any();
        var hint = wrapped ? "\nIt wraps the expected exception: use CausedBy." : "";
        return (
            new($"expected {(exactly ? "exactly " : "")}{TypeNames.Of(typeof(T))}, {Outcome(thrown)}{hint}", thrown),
            null);
    }

    private static Finding? Judge(Exception expected, Exception? thrown) =>
        thrown?.GetType() != expected.GetType() && !(thrown is not null && Placeholder.Is(expected))
            ? new($"expected {Wording.Describe(expected)}, {Outcome(thrown)}", thrown)
            : EqualityRules.Equal(expected, thrown) is { } finding ? finding with { Cause = thrown } : null;

    private static Finding? Unwanted(Exception? thrown) =>
        thrown is null ? null : new($"expected no exception, {Outcome(thrown)}", thrown);

    private static string Outcome(Exception? thrown) =>
        thrown is null ? "but nothing was thrown" : $"got {Wording.Quote(thrown)}";

    /// <summary>
    /// False if the code is asynchronous. An async void lambda is not even started: it would crash the process.
    /// </summary>
    private static bool Run(Delegate code, out Exception? thrown)
    {
        ArgumentNullException.ThrowIfNull(code);
        thrown = null;

        if (IsAsyncVoid(code))
        {
            return false;
        }

        try
        {
            (code as Action)?.Invoke();
            return !IsAwaitable((code as Func<object?>)?.Invoke());
        }
        catch (Exception exception)
        {
            thrown = exception;
            return true;
        }
    }

    private static bool IsAsyncVoid(Delegate code)
    {
        try
        {
            return code is Action && code.Method.IsDefined(typeof(AsyncStateMachineAttribute), inherit: false);
        }
        catch (NotSupportedException)
        {
            // NativeAOT may have kept no metadata for the method.
            return false;
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The framework's own are told by type.")]
    private static bool IsAwaitable(object? result) =>
        result is Task or ValueTask or ConfiguredTaskAwaitable or ConfiguredValueTaskAwaitable
        || (result?.GetType() is { } type
            && (ShapeBuilder.Is(type, typeof(ValueTask<>))
                || ShapeBuilder.Is(type, typeof(ConfiguredTaskAwaitable<>))
                || ShapeBuilder.Is(type, typeof(ConfiguredValueTaskAwaitable<>))
                || type.GetMethod(nameof(Task.GetAwaiter), Type.EmptyTypes) is not null));

    private static async Task<Exception?> RunAsync(Func<Task> code)
    {
        ArgumentNullException.ThrowIfNull(code);

        try
        {
            await NestedTasks.Whole(code()).ConfigureAwait(false);
            return null;
        }
        catch (Exception exception)
        {
            return exception;
        }
    }
}
