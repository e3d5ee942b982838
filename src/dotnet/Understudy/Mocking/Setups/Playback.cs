using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// One call that a setup has taken, and the step that answers it. Every double plays its steps here: the waits, then
/// the callbacks, then the outcome. The test's scope hears of the assertions that fail in them.
/// </summary>
/// <param name="Setup">The setup, which is settled once.</param>
/// <param name="Step">The step.</param>
/// <param name="Position">How many calls the step has answered before.</param>
/// <param name="Call">What callbacks are given.</param>
internal readonly record struct Playback<TCall>(Expectation Setup, Step<TCall> Step, int Position, TCall Call)
{
    /// <summary>Plays the step on the calling thread, which the waits block.</summary>
    public T Play<TConclusion, T>(TConclusion conclusion, CancellationToken cancellation)
        where TConclusion : struct, IConclusion<TCall, T>
        where T : allows ref struct
    {
        var waits = Step.Waits is not null;
        if (waits)
        {
            Setup.Settle();
            WaitAsync(cancellation).GetAwaiter().GetResult();
        }

        try
        {
            foreach (var effect in Step.Effects ?? [])
            {
                effect(Call)?.GetAwaiter().GetResult();
            }

            return Conclude<TConclusion, T>(conclusion);
        }
        catch (Exception exception) when (FailedAssertions.AreIn(exception))
        {
            Setup.Report(exception);
            throw;
        }
        finally
        {
            if (!waits)
            {
                Setup.Settle();
            }
        }
    }

    /// <summary>Plays the step up to its first wait, which the test may end only after the call is settled.</summary>
    /// <param name="conclusion">Makes the result.</param>
    /// <param name="actsFirst">Whether the waits hold back only the result, and the callbacks run now.</param>
    /// <param name="cancellation">Ends the waits.</param>
    public Task<T> Start<TConclusion, T>(TConclusion conclusion, bool actsFirst, CancellationToken cancellation)
        where TConclusion : struct, IConclusion<TCall, T>
    {
        var task = Step.Waits is null
            ? ActAsync<TConclusion, T>(conclusion, cancellation)
            : WaitAndActAsync<TConclusion, T>(conclusion, actsFirst, cancellation);

        Setup.Settle();
        return task;
    }

    private async Task<T> WaitAndActAsync<TConclusion, T>(
        TConclusion conclusion, bool actsFirst, CancellationToken cancellation)
        where TConclusion : struct, IConclusion<TCall, T>
    {
        var early = actsFirst ? ActAsync<TConclusion, T>(conclusion, cancellation) : null;
        await WaitAsync(cancellation).ConfigureAwait(false);

        return await (early ?? ActAsync<TConclusion, T>(conclusion, cancellation)).ConfigureAwait(false);
    }

    /// <summary>Most steps have nothing to await, and are spared the cost of an async method.</summary>
    private Task<T> ActAsync<TConclusion, T>(TConclusion conclusion, CancellationToken cancellation)
        where TConclusion : struct, IConclusion<TCall, T>
    {
        try
        {
            var effects = Step.Effects ?? [];
            for (var i = 0; i < effects.Length; i++)
            {
                if (effects[i](Call) is { IsCompletedSuccessfully: false } running)
                {
                    var rest = GoOnAsync<TConclusion, T>(running, i + 1, conclusion, cancellation);
                    Setup.HoldScopeFor(rest);
                    return rest;
                }
            }

            if (Step.Outcome is not LateOutcome<TCall> late)
            {
                return Task.FromResult(Conclude<TConclusion, T>(conclusion));
            }

            var product = late.ProduceAsync(Call, cancellation);
            if (product.IsCompletedSuccessfully)
            {
                return Task.FromResult(conclusion.From(product.Result, this));
            }

            var answer = ConcludeAsync<TConclusion, T>(product, conclusion);
            if (late.RunsTestCode)
            {
                Setup.HoldScopeFor(answer);
            }

            return answer;
        }
        catch (Exception exception)
        {
            return ConcludeAsync<TConclusion, T>(Task.FromException<object?>(exception), conclusion);
        }
    }

    /// <summary>Plays the rest of the step after a callback that has to be awaited.</summary>
    private async Task<T> GoOnAsync<TConclusion, T>(
        Task running, int nextEffect, TConclusion conclusion, CancellationToken cancellation)
        where TConclusion : struct, IConclusion<TCall, T>
    {
        try
        {
            await running.ConfigureAwait(false);
            for (; nextEffect < Step.Effects!.Length; nextEffect++)
            {
                await (Step.Effects[nextEffect](Call) ?? Task.CompletedTask).ConfigureAwait(false);
            }

            return Step.Outcome is LateOutcome<TCall> late
                ? conclusion.From(await late.ProduceAsync(Call, cancellation).ConfigureAwait(false), this)
                : Conclude<TConclusion, T>(conclusion);
        }
        catch (Exception exception) when (FailedAssertions.AreIn(exception))
        {
            Setup.Report(exception);
            throw;
        }
    }

    // A function's result is not boxed, since it may be a ref struct.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Conclude<TConclusion, T>(TConclusion conclusion)
        where TConclusion : struct, IConclusion<TCall, T>
        where T : allows ref struct =>
        Step.Outcome is FunctionOutcome<TCall, T> function
            ? function.Compute(Call)
            : conclusion.From(Step.Outcome?.Produce(Call, Position), this);

    private async Task<T> ConcludeAsync<TConclusion, T>(Task<object?> product, TConclusion conclusion)
        where TConclusion : struct, IConclusion<TCall, T>
    {
        try
        {
            return conclusion.From(await product.ConfigureAwait(false), this);
        }
        catch (Exception exception) when (FailedAssertions.AreIn(exception))
        {
            Setup.Report(exception);
            throw;
        }
    }

    private async Task WaitAsync(CancellationToken cancellation)
    {
        foreach (var wait in Step.Waits ?? [])
        {
            await wait(cancellation).ConfigureAwait(false);
        }
    }
}

/// <summary>How a double makes its caller's result. Each is a struct, so that a call allocates nothing for it.</summary>
internal interface IConclusion<TCall, out T>
    where T : allows ref struct
{
    /// <param name="product">What the outcome produced, or null if the step has none.</param>
    /// <param name="playback">The call.</param>
    T From(object? product, scoped in Playback<TCall> playback);
}
