using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Boundaries;

/// <summary>What any HTTP request or SQL call can be set up to do.</summary>
/// <typeparam name="TSelf">The derived type, so that calls can be chained.</typeparam>
/// <typeparam name="TCall">The recorded call, which callbacks are given.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class BoundarySetup<TSelf, TCall> : Expectation<TSelf>, IAnswering<TCall>
    where TSelf : BoundarySetup<TSelf, TCall>
    where TCall : notnull
{
    private readonly Func<Turn<TCall>> _newTurn;
    private volatile Turn<TCall>[] _turns;

    private protected BoundarySetup(Func<Turn<TCall>> newTurn) => (_newTurn, _turns) = (newTurn, [newTurn()]);

    /// <summary>The turn being described.</summary>
    private protected Turn<TCall> LastTurn => _turns[^1];

    private ProbePattern<TCall> Conditions => (ProbePattern<TCall>)Pattern;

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

        return Does(call =>
        {
            callback(call);
            return Task.CompletedTask;
        });
    }

    /// <inheritdoc cref="Does(Action{TCall})"/>
    public TSelf Does(Action callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return Does(_ => callback());
    }

    /// <summary>Awaits a callback before the reply. Several run in the order given.</summary>
    public TSelf Does(Func<TCall, Task> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        LastTurn.Callbacks = [.. LastTurn.Callbacks, callback];
        return Self;
    }

    /// <inheritdoc cref="Does(Func{TCall, Task})"/>
    public TSelf Does(Func<Task> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return Does(_ => callback());
    }

    /// <summary>Throws the exception instead of replying. An asynchronous call gets a faulted task.</summary>
    public TSelf Throws(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);

        return Throws(() => exception);
    }

    /// <summary>Throws a new exception for each call. An asynchronous call gets a faulted task.</summary>
    public TSelf Throws(Func<Exception> create)
    {
        ArgumentNullException.ThrowIfNull(create);

        LastTurn.Failure = create;
        return Self;
    }

    /// <inheritdoc cref="Throws(Func{Exception})"/>
    public TSelf Throws<TException>()
        where TException : Exception, new() => Throws(static () => new TException());

    /// <summary>Answers late. The call's own cancellation token ends the wait.</summary>
    /// <param name="delay">How long to wait.</param>
    /// <param name="time">The clock to wait on; by default the real one.</param>
    public TSelf Delay(TimeSpan delay, TimeProvider? time = null)
    {
        if (delay != Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        }

        return AddWait(cancellation => Task.Delay(delay, time ?? TimeProvider.System, cancellation));
    }

    /// <summary>Answers only once the task has completed. Otherwise it waits like <see cref="Delay"/>.</summary>
    public TSelf WaitUntil(Task signal)
    {
        ArgumentNullException.ThrowIfNull(signal);

        return AddWait(signal.WaitAsync);
    }

    /// <summary>
    /// Starts describing the next reply. The last one repeats. An expectation without a count needs a call for each.
    /// </summary>
    public TSelf Then()
    {
        _turns = [.. _turns, _newTurn()];
        DefaultCount++;
        return Self;
    }

    Turn<TCall> IAnswering<TCall>.TurnAt(int position) => _turns[Math.Min(position, _turns.Length - 1)];

    Task<T> IAnswering<TCall>.AnswerAsync<T>(
        TCall call, Turn<TCall> turn, Func<Task<T>> reply, CancellationToken cancellation)
    {
        // It runs up to its first wait, which the test may end only after WaitAsync has counted the call.
        var answer = PlayAsync(call, turn, reply, cancellation);
        Settle();

        return answer;
    }

    private protected virtual TCall AsSeenByPredicates(TCall call) => call;

    private protected TSelf With(string? description, Func<TCall, IEnumerable<Probe>> condition)
    {
        Conditions.Add(description, condition);
        return Self;
    }

    private async Task<T> PlayAsync<T>(TCall call, Turn<TCall> turn, Func<Task<T>> reply, CancellationToken cancellation)
    {
        try
        {
            Conditions.Capture(call);
            foreach (var wait in turn.Waits)
            {
                await wait(cancellation).ConfigureAwait(false);
            }

            foreach (var callback in turn.Callbacks)
            {
                await callback(call).ConfigureAwait(false);
            }

            return turn.Failure is { } create ? throw create() : await reply().ConfigureAwait(false);
        }
        catch (UnderstudyException failure)
        {
            // An assertion in a callback must outlive the retries and catch blocks around I/O.
            Conditions.Boundary.Fail(failure);
            throw;
        }
    }

    private TSelf AddWait(Func<CancellationToken, Task> wait)
    {
        LastTurn.Waits = [.. LastTurn.Waits, wait];
        return Self;
    }
}
