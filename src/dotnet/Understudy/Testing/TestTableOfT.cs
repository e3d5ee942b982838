using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Understudy;

/// <summary>
/// Named cases for one test body. Each case runs in its own scope, and all that fail are reported by name. Filters
/// and settings return a changed copy, so that tests can share a table.
/// </summary>
/// <typeparam name="T">What describes a case; often a tuple or a record.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is enumerable for the sake of collection initializers.")]
public sealed class TestTable<T> : IEnumerable<KeyValuePair<string, T>>
{
    // Nothing is removed, so the cases stay in their order.
    private Dictionary<string, T> _cases = [];
    private TableRunner _runner = new();

    /// <summary>Gets or adds a case, so that an initializer can say <c>["name"] = value</c>.</summary>
    public T this[string name]
    {
        get => _cases[name];
        set => Add(name, value);
    }

    /// <summary>Adds a case. Its name must be new.</summary>
    public void Add(string name, T value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);

        if (!_cases.TryAdd(name, value))
        {
            throw new UnderstudyException($"The table has two cases named {ValuePrinter.Print(name)}. Rename one.");
        }
    }

    /// <summary>Keeps the cases for which a predicate of name and value holds.</summary>
    public TestTable<T> Where(Func<string, T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new() { _cases = new(_cases.Where(pair => predicate(pair.Key, pair.Value))), _runner = _runner };
    }

    /// <summary>Keeps the cases whose name a regular expression matches.</summary>
    public TestTable<T> Only([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Where((name, _) => Regex.IsMatch(name, pattern));

    /// <summary>Drops the cases whose name a regular expression matches.</summary>
    public TestTable<T> Without([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Where((name, _) => !Regex.IsMatch(name, pattern));

    /// <summary>Runs up to this many cases at once. Without it they run one by one, in order.</summary>
    public TestTable<T> InParallel(int atOnce = 32)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(atOnce);
        return With(_runner with { AtOnce = atOnce });
    }

    /// <summary>Fails a case that takes longer, cancels its token, and goes on without it.</summary>
    public TestTable<T> WithTimeout(TimeSpan perCase)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(perCase, TimeSpan.Zero);
        return With(_runner with { Timeout = perCase });
    }

    /// <summary>Starts no more cases once one has failed.</summary>
    public TestTable<T> StopOnFailure() => With(_runner with { StopsOnFailure = true });

    /// <summary>Runs the cases, and stops the test if any failed or there are none.</summary>
    public void Run(Action<T> test)
    {
        ArgumentNullException.ThrowIfNull(test);
        Run(value => Blocking.AsAsync(() => test(value))());
    }

    /// <inheritdoc cref="Run(Action{T})"/>
    public void Run(Func<T, ValueTask> test)
    {
        ArgumentNullException.ThrowIfNull(test);
        Run(value => test(value).AsTask());
    }

    /// <inheritdoc cref="Run(Action{T})"/>
    [OverloadResolutionPriority(1)]
    public void Run(Func<T, Task> test)
    {
        ArgumentNullException.ThrowIfNull(test);

        if (Blocking.Wait(() => _runner.RunAsync(Bind((value, _) => test(value)))) is { } failure)
        {
            throw failure;
        }
    }

    /// <inheritdoc cref="Run(Action{T})"/>
    public Task RunAsync(Func<T, Task> test)
    {
        ArgumentNullException.ThrowIfNull(test);
        return RunAsync((value, _) => test(value));
    }

    /// <summary>Runs the cases, each with a token that is cancelled when its time is up.</summary>
    public Task RunAsync(Func<T, CancellationToken, Task> test)
    {
        ArgumentNullException.ThrowIfNull(test);

        return PendingAssertion.Watched(RunAll(), $"{nameof(TestTable)}.{nameof(RunAsync)}", expression: null);

        async Task RunAll()
        {
            if (await _runner.RunAsync(Bind(test)).ConfigureAwait(false) is { } failure)
            {
                throw failure;
            }
        }
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, T>> GetEnumerator() => _cases.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private TestTable<T> With(TableRunner runner) => new() { _cases = new(_cases), _runner = runner };

    private List<TableCase> Bind(Func<T, CancellationToken, Task> test) =>
        [.. _cases.Select(pair => new TableCase(pair.Key, token => test(pair.Value, token)))];
}
