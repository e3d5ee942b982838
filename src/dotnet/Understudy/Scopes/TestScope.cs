using System.Runtime.CompilerServices;

namespace Understudy;

/// <summary>
/// The lifetime of one test. It gathers failed checks and unexpected calls, and when it ends it verifies every
/// expectation, runs the cleanups and reports all failures together. It flows across awaits and threads.
/// </summary>
public sealed partial class TestScope : IDisposable, IAsyncDisposable
{
    private static readonly AsyncLocal<TestScope?> Ambient = new();

    private readonly TestScope? _parent;
    private readonly long _began = Unwinding.Now;
    private StackNode<UnderstudyException>? _recorded;
    private StackNode<IVerifiable>? _verifiables;
    private StackNode<Func<Task>>? _cleanups;
    private TaskCompletionSource? _changed;
    private bool _ended;
    private int _ending;

    static TestScope() => Unwinding.Watch();

    private TestScope(TestScope? parent)
    {
        _parent = parent;
        Printing = parent?.Printing ?? PrintOptions.Default;
    }

    /// <summary>The innermost open scope of the running test, or null.</summary>
    public static TestScope? Current => Ambient.Value?.NearestOpen() ?? OnDemand?.Invoke()?.NearestOpen();

    /// <summary>How much of a value failure messages show. A nested scope starts with its parent's.</summary>
    public PrintOptions Printing
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Whether a check has failed or an unexpected call was made in this scope so far.</summary>
    public bool HasFailed => Volatile.Read(ref _recorded) is not null;

    /// <summary>
    /// Opens the running test's scope when it is first asked for, under a runner that has no hook early enough.
    /// </summary>
    internal static Func<TestScope?>? OnDemand { get; set; }

    /// <summary>The failures that have been recorded so far, oldest first.</summary>
    internal List<UnderstudyException> Recorded => [.. Volatile.Read(ref _recorded)?.OldestFirst() ?? []];

    /// <summary>Whether the scope has ended, and so verifies nothing more.</summary>
    internal bool HasEnded => Volatile.Read(ref _ended);

    /// <summary>
    /// For a test of a suite, the scope of the suite's own set-up. It takes none of the test's failures.
    /// </summary>
    internal TestScope? SuiteScope { get; set; }

    /// <summary>Opens a scope, nested in the current one if there is one. Dispose it to end it.</summary>
    public static TestScope Begin()
    {
        var scope = BeginOwned();
        if (scope._parent is { } parent)
        {
            StackNode<Func<Task>>.Push(ref parent._cleanups, scope.EndIntoParentAsync);
        }

        return scope;
    }

    /// <summary>
    /// Ties doubles that outlive a test, such as a fixture's, to the current scope. Their failures then reach it from
    /// threads that it does not flow to, such as a test server's.
    /// </summary>
    /// <param name="doubles">Mocks, <see cref="HttpMock"/>s and <see cref="SqlMock"/>s. A patch is refused.</param>
    public static void Adopt(params object[] doubles)
    {
        ArgumentNullException.ThrowIfNull(doubles);

        var scope = Demand($"{nameof(TestScope)}.{nameof(Adopt)}");
        if (doubles.Length == 0)
        {
            throw new ArgumentException("Name the doubles to adopt.", nameof(doubles));
        }

        foreach (var given in doubles)
        {
            (given as IMock)?.Core.Limits?.AdmitAdoption();

            var tie = (given as IMock)?.Core.Setups ?? (given as ITiedToScope)?.Tie ?? throw new ArgumentException(
                $"{(given is null ? "null" : TypeNames.Of(given.GetType()))} is not a mock, an HttpMock or a SqlMock.",
                nameof(doubles));

            tie.HandOver(scope);
        }
    }

    /// <summary>Runs an action when the scope ends. Cleanups run newest first, even after a failure.</summary>
    public void Cleanup(Action cleanup) => Cleanup(Blocking.AsAsync(cleanup));

    /// <inheritdoc cref="Cleanup(Action)"/>
    [OverloadResolutionPriority(1)]
    public void Cleanup(Func<ValueTask> cleanup)
    {
        ArgumentNullException.ThrowIfNull(cleanup);
        Cleanup(() => cleanup().AsTask());
    }

    /// <inheritdoc cref="Cleanup(Action)"/>
    [OverloadResolutionPriority(2)]
    public void Cleanup(Func<Task> cleanup)
    {
        ArgumentNullException.ThrowIfNull(cleanup);
        ObjectDisposedException.ThrowIf(HasEnded, this);

        StackNode<Func<Task>>.Push(ref _cleanups, cleanup);
    }

    /// <summary>The current scope, or a failure that says how to open one.</summary>
    /// <param name="feature">What needs the scope, as the subject of a sentence: <c>Expect</c>.</param>
    /// <param name="advice">More sentences for the message.</param>
    internal static TestScope Demand(string feature, string? advice = null) =>
        Current ?? throw new UnderstudyException(
            $"{feature} needs a test scope, and none is open. Start the test with "
            + "`using var scope = TestScope.Begin();`, or add `[assembly: UseTestScope]` and your runner's package: "
            + "Understudy.Xunit, Understudy.Xunit2, Understudy.NUnit, Understudy.MSTest or Understudy.TUnit."
            + (advice is null ? "" : $"\n{advice}"));

    /// <summary>
    /// Remembers a failure, from any thread. The caller may also throw it: if that same exception ends the test,
    /// even wrapped in another, it is reported once. After the scope's end the nearest open parent takes it.
    /// </summary>
    /// <returns>False if no scope is left to report it, so that the caller must throw it.</returns>
    internal bool Record(UnderstudyException failure)
    {
        failure.Origin ??= Environment.StackTrace;
        failure.WasRecorded = true;

        for (var scope = this; scope is not null; scope = scope._parent)
        {
            if (scope.HasEnded)
            {
                continue;
            }

            StackNode<UnderstudyException>.Push(ref scope._recorded, failure);

            // A scope that ended meanwhile may have missed it, and twice is better than never.
            if (!scope.HasEnded)
            {
                scope.NotifyChanged();
                return true;
            }
        }

        return false;
    }

    /// <summary>Has something verified when the scope ends, and awaited by <c>WaitAsync</c>. Thread-safe.</summary>
    internal void Register(IVerifiable verifiable) => StackNode<IVerifiable>.Push(ref _verifiables, verifiable);

    /// <summary>Opens a scope whose opener promises to end it, and takes its failures from <c>End</c>.</summary>
    internal static TestScope BeginOwned()
    {
        var scope = new TestScope(Current);
        scope.MakeCurrent();
        return scope;
    }

    /// <summary>Opens a scope that is nested in no other, whatever the runner's thread still carries.</summary>
    internal static TestScope BeginRoot()
    {
        var scope = new TestScope(null);
        scope.MakeCurrent();
        return scope;
    }

    /// <summary>Makes this the scope of the calling flow, for a runner or a server thread that lost it.</summary>
    internal void MakeCurrent() => Ambient.Value = this;

    internal bool IsWithin(TestScope outer) => this == outer || (_parent ?? SuiteScope)?.IsWithin(outer) == true;

    internal TestScope? NearestOpen()
    {
        // Ended scopes are skipped rather than unset, since an async method cannot unset its caller's.
        var scope = this;
        while (scope is { HasEnded: true })
        {
            scope = scope._parent;
        }

        return scope;
    }
}
