using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>A test returned something that must not pass. No frame of the trace is the user's by then.</summary>
internal sealed class SpecResultException(string returned, string remedy) : UnderstudyException(
    $"The test returned {returned}. {remedy}, or put braces around a call whose result does not matter.");

/// <summary>Awaits what a lambda in a spec returns, and judges what a test does.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Runners find specs by reflection too.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Runners find specs by reflection too.")]
internal static class SpecResult
{
    private const string Assert = "Assert with Check or Require";

    public static SpecResultException Null() => new("null", Assert);

    /// <summary><c>() => a == b</c> compiles, and must not pass. A failed check returns false too.</summary>
    public static async Task JudgeAsync(object? returned, Type declared)
    {
        // As `() => store?.SaveAsync()` does for want of a store.
        if (returned is null && AwaiterOf(Nullable.GetUnderlyingType(declared) ?? declared) is not null)
        {
            throw Null();
        }

        switch (await SettleAsync(returned, declared))
        {
            case false when TestScope.Current?.HasFailed != true:
                throw new SpecResultException("false", Assert);
            case Delegate:
                throw new SpecResultException("a function, whose code has not run", "Call it");
            case { } result when IsLazy(result):
                throw new SpecResultException("a lazy sequence, whose code has not run", "Use foreach");
        }
    }

    /// <summary>
    /// Awaits whatever can be awaited, such as a ValueTask, a sequence of tasks or one of TUnit's assertions. Many
    /// conditions become one.
    /// </summary>
    public static async Task<object?> SettleAsync(object? result, Type declared)
    {
        while (result is not null && AwaiterOf(result.GetType())?.Invoke(result, null) is INotifyCompletion awaiter)
        {
            if (awaiter.GetType().GetProperty("IsCompleted")?.GetValue(awaiter) is not true)
            {
                var completed = new TaskCompletionSource();
                awaiter.OnCompleted(completed.SetResult);
                await completed.Task;
            }

            var getter = awaiter.GetType().GetMethod("GetResult", []);
            var value = getter?.Invoke(awaiter, BindingFlags.DoNotWrapExceptions, null, null, null);
            if (getter is null || IsTUnitAssertion(result))
            {
                return null;
            }

            (result, declared) = (value, getter.ReturnType);
        }

        if (result is IEnumerable sequence && ArgumentOf(result, typeof(IEnumerable<>)) is { } element
            && AwaiterOf(element) is not null)
        {
            var results = await Task.WhenAll(sequence.Cast<object?>().Select(each => SettleAsync(each, element)));
            return !results.Contains(false);
        }

        return result switch
        {
            // `() => order?.IsPaid` must not pass for want of an order.
            null when declared == typeof(bool?) => false,
            IList<bool> conditions and IList => !conditions.Contains(false),
            _ => result,
        };
    }

    /// <summary>It gives the value that it has asserted, which may rightly be false.</summary>
    private static bool IsTUnitAssertion(object awaited) => MemberFinder.Lineage(awaited.GetType())
        .Any(static type => type.Namespace?.StartsWith("TUnit.Assertions", StringComparison.Ordinal) == true);

    private static bool IsLazy(object result) =>
        result is IEnumerable and IEnumerator
        || (ArgumentOf(result, typeof(IAsyncEnumerable<>)) is not null
            && ArgumentOf(result, typeof(IAsyncEnumerator<>)) is not null);

    private static MethodInfo? AwaiterOf(Type type) =>
        type.GetMethod("GetAwaiter", BindingFlags.Public | BindingFlags.Instance, []);

    private static Type? ArgumentOf(object value, Type contract) =>
        Array.Find(value.GetType().GetInterfaces(), each => ShapeBuilder.Is(each, contract))?.GenericTypeArguments[0];
}
