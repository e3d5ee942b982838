namespace Understudy;

/// <summary>
/// The one scope of a running test, whichever of the message bus, the attribute and the suite asks first.
/// </summary>
internal sealed class RunningTest
{
    private static readonly AsyncLocal<RunningTest?> Ambient = new();

    private readonly bool _isWatched;
    private List<UnderstudyException>? _failures;

    private RunningTest(bool isWatched) => (_isWatched, Ambient.Value) = (isWatched, this);

    public static RunningTest? Current => Ambient.Value;

    public TestScope Scope { get; } = TestScope.BeginRoot();

    /// <summary>For the message bus, which sees the test's result and adds the failures to it.</summary>
    public static RunningTest Watch() => new(isWatched: true);

    /// <summary>The test that the message bus has announced, or else a new one.</summary>
    public static RunningTest Open() => Current is { Scope.HasEnded: false } running ? running : new(isWatched: false);

    /// <summary>
    /// If no bus will report the failures, xunit shows what is thrown here beside the test's exception.
    /// </summary>
    public async Task EndAsync()
    {
        if (await Scope.EndAsync() is { } failures)
        {
            _failures = _isWatched ? failures : throw FailureReport.Combine(Scope.WithHint(failures, hasFailed: false));
        }
    }

    /// <summary>Ends the scope if nothing has yet, and returns what the result does not tell of.</summary>
    public List<UnderstudyException> News(string? told, bool skipped)
    {
        Blocking.Wait(EndAsync);
        return Scope.WithHint(FailureReport.ForRunner(_failures, told, skipped), hasFailed: told is not null);
    }
}
