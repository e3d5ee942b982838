using System.Runtime.ExceptionServices;

namespace Understudy;

/// <summary>Gives each shape of lambda in a spec a task that ends when the lambda has, and fails if it does.</summary>
/// <remarks>
/// No lambda is called from an async method here, which would undo what it does to the flow: a culture, an AsyncLocal.
/// </remarks>
internal static class SpecCode
{
    public static Func<Task> Nothing { get; } = () => Task.CompletedTask;

    public static Func<Task> Of(Action body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return () => Run(body, body);
    }

    public static Func<Task> Of<TResult>(Func<TResult> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return () => SpecResult.SettleAsync(body(), typeof(TResult));
    }

    public static Func<Task> Test<TResult>(Func<TResult> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return () => SpecResult.JudgeAsync(body(), typeof(TResult));
    }

    public static Func<TRow, Task> Row<TRow>(Action<TRow> body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return row => Run(body, () => body(row));
    }

    public static Func<TRow, Task> Row<TRow, TResult>(Func<TRow, TResult> body)
    {
        ArgumentNullException.ThrowIfNull(body);

        // A table cannot infer the type of its body's result, so a null may be a condition's.
        return row => SpecResult.JudgeAsync(body(row) ?? throw SpecResult.Null(), typeof(TResult));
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
}
