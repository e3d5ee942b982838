using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Understudy;

/// <summary>Gives each shape of lambda in a spec a task that ends when the lambda has, and fails if it does.</summary>
/// <remarks>
/// No lambda is called from an async method here, which would undo what it does to the flow: a culture, an AsyncLocal.
/// </remarks>
internal static class SpecCode
{
    public const string ReturnedFalse =
        "The test returned false. Assert with Check or Require, or put braces around a call whose result does "
        + "not matter.";

    public static Func<Task> Nothing { get; } = () => Task.CompletedTask;

    public static Func<Task> Of(Action body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return () => Run(body, body);
    }

    public static Func<Task> Of<TResult>(Func<TResult> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return () => SettleAsync(body());
    }

    public static Func<Task> Test<TResult>(Func<TResult> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return () => JudgeAsync(body());
    }

    public static Func<TRow, Task> Row<TRow>(Action<TRow> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return row => Run(body, () => body(row));
    }

    public static Func<TRow, Task> Row<TRow, TResult>(Func<TRow, TResult> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return row => JudgeAsync(body(row));
    }

    private static Task Run(Delegate written, Action call)
    {
        if (AsyncVoid.Is(written))
        {
            return RunAsyncVoidAsync(call);
        }

        call();
        return Task.CompletedTask;
    }

    private static async Task RunAsyncVoidAsync(Action call)
    {
        Exception? thrown = null;
        await AsyncVoid.Run(call, exception =>
        {
            thrown ??= exception;
            return true;
        });

        if (thrown is not null)
        {
            ExceptionDispatchInfo.Throw(thrown);
        }
    }

    /// <summary><c>() => a == b</c> compiles, and must not pass. A failed check returns false too.</summary>
    private static async Task JudgeAsync<TResult>(TResult returned)
    {
        var result = await SettleAsync(returned);

        // `() => order?.IsPaid` must not pass for want of an order.
        var isCondition = typeof(TResult) == typeof(bool?) || typeof(TResult) == typeof(Task<bool?>)
            || typeof(TResult) == typeof(ValueTask<bool?>);
        if ((result ?? !isCondition) is false && TestScope.Current?.HasFailed != true)
        {
            throw new UnderstudyException(ReturnedFalse);
        }

        if (result is IEnumerable and IEnumerator)
        {
            throw new UnderstudyException(
                "The test returned a lazy sequence, whose code has not run. Use foreach, or put braces around a call "
                + "whose result does not matter.");
        }
    }

    /// <summary>Awaits whatever can be awaited, such as a ValueTask, a sequence of tasks or one of TUnit's assertions.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Runners find specs by reflection too.")]
    private static async Task<object?> SettleAsync(object? result)
    {
        while (result?.GetType().GetMethod("GetAwaiter", BindingFlags.Public | BindingFlags.Instance, [])
            ?.Invoke(result, null) is INotifyCompletion awaiter)
        {
            if (awaiter.GetType().GetProperty("IsCompleted")?.GetValue(awaiter) is not true)
            {
                var completed = new TaskCompletionSource();
                awaiter.OnCompleted(completed.SetResult);
                await completed.Task;
            }

            result = awaiter.GetType().GetMethod("GetResult", [])
                ?.Invoke(awaiter, BindingFlags.DoNotWrapExceptions, null, null, null);
        }

        if (result is IEnumerable<Task> tasks)
        {
            await Task.WhenAll(tasks);
            return null;
        }

        return result;
    }
}
