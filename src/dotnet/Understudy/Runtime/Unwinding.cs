using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// Finds the exception, if any, because of which a scope is being disposed. The runtime has no call for that, so
/// every throw is noted, and the stack tells which of those exceptions is still on its way.
/// </summary>
/// <remarks>
/// <para>
/// Assumes that a frame stands where it was hit while its handler runs, that <c>await using</c> compiles to a catch of
/// <c>object</c>, and that NativeAOT runs finally blocks from <c>System.Runtime.EH.InvokeSecondPass</c>.
/// </para>
/// <para>If that fails, no test passes for it: the scope throws either way, and only the exception differs.</para>
/// </remarks>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Without a method body, the stack alone decides.")]
internal static class Unwinding
{
    /// <summary>A trace points into the call instruction, and a live frame just after it.</summary>
    private const int CallWidth = 4;

    private const byte PopInstruction = 0x26;

    // An exception on its way is alive, so a weak table cannot lose it, however many others are thrown meanwhile.
    private static readonly ConditionalWeakTable<Exception, Thrown> Throws = [];

    private static long Counter;

    private enum Handler
    {
        Unknown,
        Finally,
        Catch,

        /// <summary>The catch that <c>await using</c> compiles to. It throws again after DisposeAsync.</summary>
        DeferredRethrow,

        /// <summary>That catch, behind a filter of which nobody can tell whether it let the exception pass.</summary>
        FilteredRethrow,
    }

    /// <summary>A mark in time: exceptions thrown from now on have a higher number.</summary>
    public static long Now => Volatile.Read(ref Counter);

    public static void Watch() =>
        AppDomain.CurrentDomain.FirstChanceException += static (_, thrown) => Throws.AddOrUpdate(
            thrown.Exception,
            new(TestScope.Current, Environment.CurrentManagedThreadId, Interlocked.Increment(ref Counter)));

    /// <summary>The exception that is leaving the <c>using</c> block of a scope, or null.</summary>
    public static Exception? Find(TestScope scope, long since)
    {
        var candidates = ThrownIn(scope, since, onAnyThread: false);
        if (candidates.Count == 0)
        {
            return null;
        }

        // Below the first framework frame lies whatever resumed this test, perhaps from inside a catch of its own.
        var frames = new StackTrace().GetFrames().SkipWhile(frame => IsOurs(frame) || IsFramework(frame)).ToList();
        var callers = frames.TakeWhile(frame => !IsFramework(frame)).ToList();

        // NativeAOT shows the dispatcher that runs finally blocks. The JIT runtime hides it.
        if (frames.Skip(callers.Count).Take(1).Any(IsFinallyDispatcher))
        {
            return candidates.Find(exception =>
                new StackTrace(exception).GetFrames().Any(frame => IsSameMethod(frame, callers[^1])));
        }

        return candidates.Find(exception => IsPassing(exception, callers));
    }

    /// <summary>
    /// For when <see cref="Find"/> has none: the last exception that may be leaving the block all the same.
    /// </summary>
    public static Exception? Suspect(TestScope scope, long since, bool isAwaited)
    {
        var candidates = ThrownIn(scope, since, onAnyThread: isAwaited);

        // NativeAOT has no method bodies, so there the stack is too bare to say what was caught.
        if (candidates.Count == 0 || !RuntimeFeature.IsDynamicCodeSupported)
        {
            return isAwaited ? candidates.FirstOrDefault() : null;
        }

        // The scope may be disposed by another object, through the framework or after an await of its own.
        var frames = new StackTrace().GetFrames().Where(frame => !IsOurs(frame) && !IsFramework(frame)).ToList();
        return candidates.Find(exception => AwaitsRethrow(exception) || PassesThrough(exception, frames));
    }

    /// <summary>Newest first.</summary>
    private static List<Exception> ThrownIn(TestScope scope, long since, bool onAnyThread) => Now == since ? [] :
    [
        .. Throws
            .Where(entry => entry.Value.Number > since && (entry.Value.Thread == Environment.CurrentManagedThreadId
                ? entry.Value.Scope?.IsWithin(scope) != false
                : onAnyThread && entry.Value.Scope?.IsWithin(scope) == true))
            .OrderByDescending(entry => entry.Value.Number)
            .Select(entry => entry.Key),
    ];

    /// <summary>Once it is thrown again, its trace goes on, and no longer ends at that catch.</summary>
    private static bool AwaitsRethrow(Exception exception) =>
        new StackTrace(exception).GetFrames() is [.., var last]
        && FirstHandler(last, exception, skipFinally: true) is Handler.DeferredRethrow or Handler.FilteredRethrow;

    /// <summary>Whether a live frame stands where the exception hit it, inside a try with a finally.</summary>
    private static bool PassesThrough(Exception exception, List<StackFrame> live) =>
        new StackTrace(exception).GetFrames().Any(frame =>
            live.Exists(caller => StandsAt(caller, frame))
            && FirstHandler(frame, exception, skipFinally: false) == Handler.Finally);

    /// <summary>While a finally or a catch runs for an exception, its method's frame stands where it was hit.</summary>
    private static bool StandsAt(StackFrame live, StackFrame hit) =>
        IsSameMethod(live, hit) && live.GetNativeOffset() - hit.GetNativeOffset() is >= 0 and <= CallWidth;

    private static bool IsPassing(Exception exception, List<StackFrame> callers)
    {
        var trace = new StackTrace(exception).GetFrames();
        if (trace.Length == 0)
        {
            return false;
        }

        var hit = Array.FindLastIndex(trace, frame => callers.Exists(caller => StandsAt(caller, frame)));
        if (hit < 0)
        {
            return callers.Exists(caller => IsSameMethod(caller, trace[^1]))
                && FirstHandler(trace[^1], exception, skipFinally: true) == Handler.DeferredRethrow;
        }

        var passesThroughCaller = trace[..^1].Any(frame => callers.Exists(caller => IsSameMethod(caller, frame)));
        return passesThroughCaller || FirstHandler(trace[^1], exception, skipFinally: false) != Handler.Catch;
    }

    private static Handler FirstHandler(StackFrame frame, Exception exception, bool skipFinally)
    {
        var offset = frame.GetILOffset();
        if (offset < 0 || frame.GetMethod()?.GetMethodBody() is not { } body)
        {
            return Handler.Unknown;
        }

        // Clauses are listed from the innermost outwards.
        var isFiltered = false;
        foreach (var clause in body.ExceptionHandlingClauses)
        {
            if (offset < clause.TryOffset || offset >= clause.TryOffset + clause.TryLength)
            {
                continue;
            }

            if (clause.Flags == ExceptionHandlingClauseOptions.Finally && !skipFinally)
            {
                return Handler.Finally;
            }

            isFiltered |= clause.Flags == ExceptionHandlingClauseOptions.Filter && skipFinally;
            if (clause.Flags == ExceptionHandlingClauseOptions.Clause && clause.CatchType!.IsInstanceOfType(exception))
            {
                // A bare `catch { }` also catches object, but drops what it caught.
                var keeps = body.GetILAsByteArray()?[clause.HandlerOffset] != PopInstruction;
                return clause.CatchType != typeof(object) || !keeps ? Handler.Catch
                    : isFiltered ? Handler.FilteredRethrow
                    : Handler.DeferredRethrow;
            }
        }

        return Handler.Unknown;
    }

    private static bool IsSameMethod(StackFrame one, StackFrame other) =>
        DiagnosticMethodInfo.Create(one) is { } left
        && DiagnosticMethodInfo.Create(other) is { } right
        && (left.Name, left.DeclaringTypeName) == (right.Name, right.DeclaringTypeName);

    private static bool IsFinallyDispatcher(StackFrame frame) =>
        DiagnosticMethodInfo.Create(frame) is { DeclaringTypeName: "System.Runtime.EH", Name: "InvokeSecondPass" };

    private static bool IsOurs(StackFrame frame) => IsIn(frame, "Understudy");

    private static bool IsFramework(StackFrame frame) => IsIn(frame, "System.Private.CoreLib");

    private static bool IsIn(StackFrame frame, string assembly) =>
        DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName?.Split(',')[0] == assembly;

    private sealed record Thrown(TestScope? Scope, int Thread, long Number);
}
