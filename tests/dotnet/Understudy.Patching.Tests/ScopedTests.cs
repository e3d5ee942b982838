namespace Understudy.Patching.Tests;

/// <summary>Opens a scope around each test, as a runner's adapter would.</summary>
public abstract class ScopedTests : IDisposable
{
    protected static readonly DateTime Noon = new(2030, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    private readonly TestScope _scope = TestScope.Begin();

    public void Dispose()
    {
        _scope.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>What a scope around the code fails with.</summary>
    protected static string FailureOf(Action test) => Assert.ThrowsAny<UnderstudyException>(() =>
    {
        using var scope = TestScope.Begin();
        test();
    }).Message.ReplaceLineEndings("\n");
}
