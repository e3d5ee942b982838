namespace Understudy;

/// <summary>
/// Knows the test that a double works for. A server's or a timer's thread carries no scope, so there it is the test
/// that last made, set up or adopted the double.
/// </summary>
internal abstract class ScopeTie
{
    private volatile TestScope? _last = TestScope.Current;

    /// <summary>The open scope that the double is tied to, or null.</summary>
    public TestScope? Tied => _last?.NearestOpen();

    /// <summary>The scope that hears of a call from this thread, or null.</summary>
    public TestScope? Scope => TestScope.Current ?? Tied;

    /// <summary>Null leaves the tie as it is.</summary>
    public void TieTo(TestScope? scope) => _last = scope ?? _last;

    /// <summary>Ties the double to a scope, which also verifies the counts that no scope has seen yet.</summary>
    public abstract void HandOver(TestScope scope);

    /// <summary>Has the scope remember a failure once, in case the code under test catches it.</summary>
    public UnderstudyException Fail(UnderstudyException failure)
    {
        if (!failure.WasRecorded)
        {
            Scope?.Record(failure);
        }

        return failure;
    }
}

/// <summary>A double that is no generated mock.</summary>
internal interface ITiedToScope
{
    ScopeTie Tie { get; }
}
