using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>What any member can be set up to do.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CallSetup<TSelf, TAction> : ScriptedSetup<TSelf, CallFrame>
    where TSelf : CallSetup<TSelf, TAction>
    where TAction : Delegate
{
    private protected ScriptedPattern Script => (ScriptedPattern)Pattern;

    private protected sealed override Step<CallFrame> FirstStep => Script.FirstStep;

    /// <summary>Runs a callback with the call's arguments. Several run in the order given.</summary>
    [OverloadResolutionPriority(1)]
    public TSelf Does(TAction callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        var invoker = Script.Member.Invoker;
        return AddCallback(callback, arguments =>
        {
            invoker.Run(callback, arguments);
            return null;
        });
    }

    /// <summary>Runs a callback. Several run in the order given.</summary>
    public TSelf Does(Action callback)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddCallback(callback, _ =>
        {
            callback();
            return null;
        });
    }

    /// <summary>
    /// Runs a callback that returns a task. A member that returns none does not wait for it, but the scope does, and
    /// hears of the assertions that fail in it.
    /// </summary>
    /// <typeparam name="TTask">A constraint, unlike a plain return type, keeps out a void call on a dynamic.</typeparam>
    [OverloadResolutionPriority(2)]
    public TSelf Does<TTask>(Func<TTask> callback)
        where TTask : Task? => AddTask(callback, _ => callback());

    /// <inheritdoc cref="Does{TTask}(Func{TTask})"/>
    /// <param name="callback">The callback.</param>
    /// <param name="unused">Only tells this overload from the one for a Task.</param>
    [OverloadResolutionPriority(2)]
    public TSelf Does<TTask>(Func<TTask> callback, TTask unused = default)
        where TTask : struct, IEquatable<ValueTask> => AddTask(callback, _ => AsTask(callback()));

    /// <summary>
    /// Marks the setup for the mock's <c>ReceivedVerifiable()</c>. Unlike <c>Expect</c>, it checks nothing.
    /// </summary>
    public TSelf Verifiable()
    {
        Script.IsVerifiable = true;
        return Self;
    }

    /// <summary>Makes the stub take one call, once those that joined the sequence before it have had theirs.</summary>
    public TSelf InSequence(StubSequence sequence)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        if (!IsStub || Script.IsInSequence)
        {
            throw new UnderstudyException($"{Label} is an expectation, or in a sequence already. Use CallOrder.Chain.");
        }

        Script.IsInSequence = true;
        sequence.Add(this);

        // The turn ends first, since a callback may throw, or make the next call.
        FirstStep.Effects = [EndTurn, .. FirstStep.Effects ?? []];
        return Self;

        Task? EndTurn(CallFrame _)
        {
            sequence.EndTurnOf(this);
            return null;
        }
    }

    /// <summary>Ends the step with the exception that a function makes of the call's arguments.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal TSelf ThrowComputed(Delegate create)
    {
        ArgumentNullException.ThrowIfNull(create);

        return End(new FailureOutcome<CallFrame>(arguments => Compute<Exception>(create, arguments)));
    }

    /// <summary>Ends the step with the member's own body.</summary>
    protected TSelf DeferToBase() => End(BaseOutcome.Instance);

    /// <summary>Adds a callback that takes the call's arguments, and returns a Task or a ValueTask.</summary>
    protected TSelf AddTask<TTask>(Delegate callback) =>
        AddTask(callback, arguments => AsTask(Compute<TTask>(callback, arguments)));

    /// <summary>Assigns a ref or out argument.</summary>
    protected TSelf Assign<T>(int index, scoped T value)
        where T : allows ref struct
    {
        var boxed = Values.Box(value);
        return AddEffect(arguments =>
        {
            arguments.Set(index, Values.Unbox<T>(boxed));
            return null;
        });
    }

    /// <summary>Writes to the start of a span argument.</summary>
    protected TSelf Fill<T>(int index, ReadOnlySpan<T> content)
    {
        var copy = content.ToArray();

        return AddEffect(arguments =>
        {
#if NET9_0_OR_GREATER
            var destination = arguments.Get<Span<T>>(index);
#else
            var destination = arguments.Get<T[]>(index);
#endif
            if (!copy.AsSpan().TryCopyTo(destination))
            {
                throw Script.Core.Setups.Fail(new($"{Label} writes {Wording.Count(copy.Length, "element")} to "
                    + $"{Script.Member.NameOf(index)}, which has room for {destination.Length}."));
            }

            return null;
        });
    }

    private protected TReturn Compute<TReturn>(Delegate function, CallFrame arguments)
        where TReturn : allows ref struct => Script.Member.Invoker.Compute<TReturn>(function, arguments);

    private protected virtual TSelf AddTask(Delegate callback, Func<CallFrame, Task?> start)
    {
        ArgumentNullException.ThrowIfNull(callback);

        return AddUnawaited(callback, start);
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

    private static Task? AsTask<TTask>(TTask task) => task is ValueTask value ? value.AsTask() : task as Task;
}
