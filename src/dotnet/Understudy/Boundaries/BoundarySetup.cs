using System.ComponentModel;
using System.Runtime.CompilerServices;
using Understudy.Mocking;

namespace Understudy.Boundaries;

/// <summary>What any HTTP request or SQL call can be set up to do.</summary>
/// <typeparam name="TSelf">The derived type, so that calls can be chained.</typeparam>
/// <typeparam name="TCall">The recorded call, which callbacks are given.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class BoundarySetup<TSelf, TCall> : ScriptedSetup<TSelf, TCall>
    where TSelf : BoundarySetup<TSelf, TCall>
    where TCall : notnull
{
    private (Step<TCall> Step, StepOutcome<TCall> Reply)? _draft;

    private protected BoundarySetup()
    {
    }

    private protected sealed override Step<TCall> FirstStep => Conditions.FirstStep;

    private CallPartsPattern<TCall> Conditions => (CallPartsPattern<TCall>)Pattern;

    /// <summary>Takes only calls that pass a test. If the test throws, the failure shows what it threw.</summary>
    /// <param name="predicate">The test. It may be called more than once for a call.</param>
    /// <param name="description">What is wanted; by default the test's source text.</param>
    public TSelf Where(
        Func<TCall, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string description = "")
    {
        var matcher = Arg.Where(predicate, description).Matcher;
        return With(description, call => [new("call", matcher, AsSeenByPredicates(call))]);
    }

    /// <summary>Runs a callback before the reply. Several run in the order given.</summary>
    public TSelf Does(Action<TCall> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddCallback(callback, call =>
        {
            callback(call);
            return null;
        });
    }

    /// <inheritdoc cref="Does(Action{TCall})"/>
    public TSelf Does(Action callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddCallback(callback, _ =>
        {
            callback();
            return null;
        });
    }

    /// <summary>Awaits a callback before the reply. Several run in the order given.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Does(Func<TCall, Task> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(callback);
    }

    /// <inheritdoc cref="Does(Func{TCall, Task})"/>
    public TSelf Does(Func<TCall, ValueTask> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(call => callback(call).AsTask());
    }

    /// <inheritdoc cref="Does(Func{TCall, Task})"/>
    public TSelf Does(Func<ValueTask> callback) => Does(Blocking.AsTask(callback));

    /// <inheritdoc cref="Does(Func{TCall, Task})"/>
    [OverloadResolutionPriority(1)]
    public TSelf Does(Func<Task> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return Does(_ => callback());
    }

    private protected virtual TCall AsSeenByPredicates(TCall call) => call;

    private protected TSelf With(string? description, Func<TCall, IEnumerable<CallPart>> condition)
    {
        Conditions.Add(description, condition);
        return Self;
    }

    /// <summary>The reply that several methods build for the step being described.</summary>
    /// <param name="replacesThrows">False for a detail, which is no outcome by itself.</param>
    private protected TReply Draft<TReply>(bool replacesThrows)
        where TReply : StepOutcome<TCall>, new()
    {
        var step = LastStep;
        var reply = _draft is { } draft && draft.Step == step ? (TReply)draft.Reply : new();

        _draft = (step, reply);
        if (replacesThrows || !step.Throws)
        {
            End(reply);
        }

        return reply;
    }
}
