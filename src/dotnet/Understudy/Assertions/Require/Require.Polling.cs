using System.Runtime.CompilerServices;

namespace Understudy;

public static partial class Require
{
    /// <summary>
    /// Requires that a condition becomes true in time: by default within 5 s, tried every 10 ms. Await it.
    /// </summary>
    [OverloadResolutionPriority(2)]
    public static Task Eventually(
        Func<bool> condition,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(
            PollingRules.Eventually(PollingRules.Attempt(condition), timeout, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that a nullable condition becomes true in time: by default within 5 s, tried every 10 ms. Await it.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Task Eventually(
        Func<bool?> condition,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(
            PollingRules.Eventually(PollingRules.Attempt(condition), timeout, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that an asynchronous condition becomes true in time: by default within 5 s, tried every 10 ms. Await
    /// it.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Task Eventually(
        Func<ValueTask<bool>> condition,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(
            PollingRules.Eventually(PollingRules.Attempt(condition), timeout, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that an asynchronous block of assertions passes in time: by default within 5 s, tried every 10 ms.
    /// Await it.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Task Eventually(
        Func<ValueTask> assertions,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(assertions))] string? expression = null) =>
        Conclude(
            PollingRules.Eventually(PollingRules.Attempt(assertions), timeout, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that an asynchronous condition becomes true in time: by default within 5 s, tried every 10 ms. Await
    /// it.
    /// </summary>
    [OverloadResolutionPriority(2)]
    public static Task Eventually(
        Func<Task<bool>> condition,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(PollingRules.Eventually(condition, timeout, interval, timeProvider), message, expression);

    /// <summary>
    /// Requires that a block of assertions passes in time: by default within 5 s, tried every 10 ms. Await it.
    /// </summary>
    public static Task Eventually(
        Action assertions,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(assertions))] string? expression = null) =>
        Conclude(
            PollingRules.Eventually(PollingRules.Attempt(assertions), timeout, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that an asynchronous block of assertions passes in time: by default within 5 s, tried every 10 ms.
    /// Await it.
    /// </summary>
    [OverloadResolutionPriority(2)]
    public static Task Eventually(
        Func<Task> assertions,
        TimeSpan? timeout = null,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(assertions))] string? expression = null) =>
        Conclude(
            PollingRules.Eventually(PollingRules.Attempt(assertions), timeout, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that a condition stays false for the whole duration, tried every 10 ms by default. Await it.
    /// </summary>
    public static Task Never(
        Func<bool> condition,
        TimeSpan duration,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(
            PollingRules.Never(PollingRules.Attempt(condition), duration, interval, timeProvider),
            message,
            expression);

    /// <summary>
    /// Requires that an asynchronous condition stays false for the whole duration, tried every 10 ms by default. Await
    /// it.
    /// </summary>
    public static Task Never(
        Func<Task<bool>> condition,
        TimeSpan duration,
        TimeSpan? interval = null,
        TimeProvider? timeProvider = null,
        string? message = null,
        [CallerArgumentExpression(nameof(condition))] string? expression = null) =>
        Conclude(PollingRules.Never(condition, duration, interval, timeProvider), message, expression);
}
