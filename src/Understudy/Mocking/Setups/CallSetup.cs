using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>What any member can be set up to do.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CallSetup<TSelf, TAction> : Expectation<TSelf>
    where TSelf : CallSetup<TSelf, TAction>
    where TAction : Delegate
{
    private protected ScriptedPattern Script => (ScriptedPattern)Pattern;

    /// <summary>Runs a callback with the call's arguments. Several run in the order given.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Does(TAction callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(arguments => Script.Member.Invoker.Run(callback, arguments));
    }

    /// <summary>Runs a callback. Several run in the order given.</summary>
    public TSelf Does(Action callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddEffect(_ => callback());
    }

    /// <summary>Throws the exception. A member that returns a task faults the task instead.</summary>
    public TSelf Throws(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);

        return Throws(() => exception);
    }

    /// <summary>Throws a new exception for each call. A member that returns a task faults the task instead.</summary>
    public TSelf Throws(Func<Exception> create)
    {
        ArgumentNullException.ThrowIfNull(create);

        return End(new FailureOutcome(create));
    }

    /// <inheritdoc cref="Throws(Func{Exception})"/>
    public TSelf Throws<TException>()
        where TException : Exception, new() => Throws(static () => new TException());

    /// <summary>
    /// Answers late: a member that returns a task returns it at once, and any other blocks. The call's own
    /// cancellation token ends the wait.
    /// </summary>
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
    /// Starts describing the next call. The last step repeats. An expectation without a count needs a call for each step.
    /// </summary>
    public TSelf Then()
    {
        Script.Last.Next = new();
        DefaultCount++;
        return Self;
    }

    /// <summary>Ends the step with the member's own body.</summary>
    protected TSelf DeferToBase() => End(BaseOutcome.Instance);

    /// <summary>Assigns a ref or out argument.</summary>
    protected TSelf Assign<T>(int index, scoped T value)
        where T : allows ref struct
    {
        var boxed = Values.Box(value);
        return AddEffect(arguments => arguments.Set(index, Values.Unbox<T>(boxed)));
    }

    /// <summary>Writes to the start of a span argument.</summary>
    protected TSelf Fill<T>(int index, ReadOnlySpan<T> content)
    {
        var copy = content.ToArray();

        return AddEffect(arguments =>
        {
            var destination = arguments.Get<Span<T>>(index);
            if (!copy.AsSpan().TryCopyTo(destination))
            {
                throw Script.Core.Setups.Fail(new($"{Label} writes {Wording.Count(copy.Length, "element")} to "
                    + $"{Script.Member.NameOf(index)}, which has room for {destination.Length}."));
            }
        });
    }

    private protected TReturn Compute<TReturn>(Delegate function, CallFrame arguments)
        where TReturn : allows ref struct => Script.Member.Invoker.Compute<TReturn>(function, arguments);

    private protected TSelf End(Outcome outcome)
    {
        var step = Script.Last;
        var before = step.Length;

        step.Outcome = outcome;
        DefaultCount += step.Length - before;
        return Self;
    }

    private protected TSelf EndWithEach<T>(IEnumerable<T> values)
        where T : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(values);

        return EndWithEach([], values);
    }

    private protected TSelf EndWithEach<T>(List<object?> boxed, IEnumerable<T>? more)
        where T : allows ref struct
    {
        // A lone null for a params collection arrives as the collection.
        if (more is null)
        {
            boxed.Add(null);
        }
        else
        {
            foreach (var value in more)
            {
                boxed.Add(Values.Box(value));
            }
        }

        return boxed.Count > 0
            ? End(new SequenceOutcome(boxed))
            : throw new UnderstudyException($"{Label} was given an empty sequence. Give it at least one value.");
    }

    private protected TSelf AddAsyncEffect(Func<CallFrame, Task?> effect)
    {
        Script.Last.Effects = [.. Script.Last.Effects ?? [], effect];
        return Self;
    }

    private TSelf AddEffect(Action<CallFrame> effect) => AddAsyncEffect(arguments =>
    {
        effect(arguments);
        return null;
    });

    private TSelf AddWait(Func<CancellationToken, Task> wait)
    {
        Script.Last.Waits = [.. Script.Last.Waits ?? [], wait];
        return Self;
    }
}
