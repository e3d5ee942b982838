using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>The calls whose orders <see cref="CallPermutations"/> tries.</summary>
public sealed class NamedCalls
{
    internal NamedCalls()
    {
    }

    internal Dictionary<string, Func<Task>> Calls { get; } = [];

    /// <summary>Adds a call under a new name without spaces.</summary>
    public void Add(string name, Action call) => Add(name, Blocking.AsAsync(call));

    /// <inheritdoc cref="Add(string, Func{Task})"/>
    public void Add(string name, Func<ValueTask> call) => Add(name, Blocking.AsTask(call));

    /// <summary>Adds a call that is awaited before the next one is made.</summary>
    [OverloadResolutionPriority(1)]
    public void Add(string name, Func<Task> call)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(call);

        if (name.Any(char.IsWhiteSpace) || !Calls.TryAdd(name, call))
        {
            throw new UnderstudyException(
                $"Give each call a name of its own without spaces, unlike {ValuePrinter.Print(name)}.");
        }
    }
}

/// <summary>
/// Runs a call-order set-up against every order of its calls. The set-up runs afresh, in its own scope, for each
/// order. An order is written as its names with spaces between: <c>"open write close"</c>.
/// </summary>
public static class CallPermutations
{
    private const int MostCalls = 8;

    /// <summary>The orders in which nothing fails.</summary>
    /// <param name="setUp">Makes the mocks and expectations, and adds the calls.</param>
    public static IReadOnlyList<string> Passing(Action<NamedCalls> setUp) =>
        [.. RunAll(setUp).Where(outcome => outcome.Value is null).Select(outcome => outcome.Key)];

    /// <summary>Stops the test unless exactly the listed orders pass, and all others fail.</summary>
    /// <param name="setUp">Makes the mocks and expectations, and adds the calls.</param>
    /// <param name="passing">The orders that must pass.</param>
    public static void Verify(Action<NamedCalls> setUp, params IEnumerable<string> passing)
    {
        var allowed = passing.Select(order => string.Join(' ', order.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
            .ToHashSet();
        var outcomes = RunAll(setUp);

        if (allowed.FirstOrDefault(order => !outcomes.ContainsKey(order)) is { } unknown)
        {
            throw new UnderstudyException(
                $"\"{unknown}\" is no order of all the calls, as \"{outcomes.Keys.First()}\" is.");
        }

        var surprises = outcomes
            .Where(outcome => allowed.Contains(outcome.Key) != outcome.Value is null)
            .Select(outcome => outcome.Value is null
                ? new UnderstudyException($"The order \"{outcome.Key}\" passed, but is not listed.")
                : FailureReport.Under($"The order \"{outcome.Key}\" is listed, but failed", [outcome.Value]))
            .ToList();

        if (surprises.Count > 0)
        {
            throw FailureReport.Combine(surprises);
        }
    }

    /// <summary>Each order with its first failure, or null.</summary>
    private static Dictionary<string, UnderstudyException?> RunAll(Action<NamedCalls> setUp)
    {
        ArgumentNullException.ThrowIfNull(setUp);

        var names = Run(setUp, order: []).Names;
        if (names.Length is 0 or > MostCalls)
        {
            throw new UnderstudyException(
                $"The set-up must add from 1 to {MostCalls} calls, and added {names.Length}.");
        }

        return new(
            Orders(names).Select(order => KeyValuePair.Create(string.Join(' ', order), Run(setUp, order).Failure)));
    }

    private static (string[] Names, UnderstudyException? Failure) Run(Action<NamedCalls> setUp, string[] order)
    {
        var calls = new NamedCalls();
        var isSetUp = false;

        var run = IsolatedRun.Of(async () =>
        {
            setUp(calls);
            isSetUp = !TestScope.Current!.HasFailed;

            foreach (var name in order)
            {
                await calls.Calls[name]();
            }
        });

        // A broken set-up would otherwise look like every order being rightly refused.
        return isSetUp
            ? ([.. calls.Calls.Keys], run.Succeeded ? null : run.Failures[0])
            : throw FailureReport.Under("The set-up failed", [run.Failures[0]]);
    }

    private static IEnumerable<string[]> Orders(string[] names) =>
        names.Length <= 1
            ? [names]
            : names.SelectMany(first => Orders([.. names.Except([first])]).Select(string[] (rest) => [first, .. rest]));
}
