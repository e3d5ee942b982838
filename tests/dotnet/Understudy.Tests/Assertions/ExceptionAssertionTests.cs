namespace Understudy.Tests.Assertions;

public class ExceptionAssertionTests
{
    [Fact]
    public void Throws_passes_and_fails() =>
        Both.Verify(
            () => Require.Throws<IOException>(() => throw new FileNotFoundException()),
            () => Check.Throws<IOException>(() => throw new FileNotFoundException()),
            () => Require.Throws<IOException>(() => { }),
            () => Check.Throws<IOException>(() => { }),
            "expected IOException, but nothing was thrown");

    [Fact]
    public void Throws_by_value_passes_and_fails() =>
        Both.Verify(
            () => Require.Throws(new IOException("full"), Fill),
            () => Check.Throws(new IOException("full"), Fill),
            () => Require.Throws(new IOException("gone"), Fill),
            () => Check.Throws(new IOException("gone"), Fill),
            "Message: expected \"gone\", got \"full\"");

    [Fact]
    public void ThrowsExactly_passes_and_fails() =>
        Both.Verify(
            () => Require.ThrowsExactly<IOException>(Fill),
            () => Check.ThrowsExactly<IOException>(Fill),
            () => Require.ThrowsExactly<IOException>(() => throw new FileNotFoundException("x")),
            () => Check.ThrowsExactly<IOException>(() => throw new FileNotFoundException("x")),
            "expected exactly IOException, got FileNotFoundException: \"x\"");

    [Fact]
    public void DoesNotThrow_passes_and_fails() =>
        Both.Verify(
            () => Require.DoesNotThrow(() => 1),
            () => Check.DoesNotThrow(() => 1),
            () => Require.DoesNotThrow(Fill),
            () => Check.DoesNotThrow(Fill),
            "expected no exception, got IOException: \"full\"");

    [Fact]
    public Task ThrowsAsync_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.ThrowsAsync<IOException>(FillAsync),
            () => Check.ThrowsAsync<IOException>(FillAsync),
            () => Require.ThrowsAsync<IOException>(() => Task.CompletedTask),
            () => Check.ThrowsAsync<IOException>(() => Task.CompletedTask),
            "expected IOException, but nothing was thrown");

    [Fact]
    public Task ThrowsAsync_by_value_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.ThrowsAsync(new IOException("full"), FillAsync),
            () => Check.ThrowsAsync(new IOException("full"), FillAsync),
            () => Require.ThrowsAsync(new FormatException("x"), FillAsync),
            () => Check.ThrowsAsync(new FormatException("x"), FillAsync),
            "expected FormatException: \"x\", got IOException: \"full\"");

    [Fact]
    public Task ThrowsExactlyAsync_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.ThrowsExactlyAsync<IOException>(FillAsync),
            () => Check.ThrowsExactlyAsync<IOException>(FillAsync),
            () => Require.ThrowsExactlyAsync<IOException>(() => throw new FileNotFoundException("x")),
            () => Check.ThrowsExactlyAsync<IOException>(() => throw new FileNotFoundException("x")),
            "expected exactly IOException, got FileNotFoundException: \"x\"");

    [Fact]
    public Task DoesNotThrowAsync_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.DoesNotThrowAsync(() => Task.Delay(1)),
            () => Check.DoesNotThrowAsync(() => Task.Delay(1)),
            () => Require.DoesNotThrowAsync(FillAsync),
            () => Check.DoesNotThrowAsync(FillAsync),
            "expected no exception, got IOException: \"full\"");

    [Fact]
    public void HasMessage_passes_and_fails() =>
        Both.Verify(
            () => Require.HasMessage("outer", Wrapped),
            () => Check.HasMessage("outer", Wrapped),
            () => Require.HasMessage("other", Wrapped),
            () => Check.HasMessage("other", Wrapped),
            "expected \"other\", got \"outer\"");

    [Fact]
    public void MessageContains_passes_and_fails() =>
        Both.Verify(
            () => Require.MessageContains("out", Wrapped),
            () => Check.MessageContains("out", Wrapped),
            () => Require.MessageContains("OUT", Wrapped),
            () => Check.MessageContains("OUT", Wrapped),
            "expected text containing \"OUT\", got \"outer\" (only the case differs)");

    [Fact]
    public void CausedBy_passes_and_fails() =>
        Both.Verify(
            () => Require.CausedBy<IOException>(new AggregateException(new FormatException(), Wrapped)),
            () => Check.CausedBy<IOException>(new AggregateException(new FormatException(), Wrapped)),
            () => Require.CausedBy<IOException>(new FormatException("x")),
            () => Check.CausedBy<IOException>(new FormatException("x")),
            "expected IOException in the chain, got:\n  FormatException: \"x\"");

    [Fact]
    public void CausedBy_by_value_passes_and_fails() =>
        Both.Verify(
            () => Require.CausedBy(new IOException("full"), Wrapped),
            () => Check.CausedBy(new IOException("full"), Wrapped),
            () => Require.CausedBy(new IOException("x"), null),
            () => Check.CausedBy(new IOException("x"), null),
            "expected IOException: \"x\" in the chain, got null");

    [Fact]
    public void NotCausedBy_passes_and_fails() =>
        Both.Verify(
            () => Require.NotCausedBy<IOException>(null),
            () => Check.NotCausedBy<IOException>(null),
            () => Require.NotCausedBy<IOException>(Wrapped),
            () => Check.NotCausedBy<IOException>(Wrapped),
            "expected no IOException in the chain, got:\n  FormatException: \"outer\"\n  IOException: \"full\"");

    [Fact]
    public void NotCausedBy_by_value_passes_and_fails() =>
        Both.Verify(
            () => Require.NotCausedBy(new IOException("x"), Wrapped),
            () => Check.NotCausedBy(new IOException("x"), Wrapped),
            () => Require.NotCausedBy(new IOException("x"), new IOException("x")),
            () => Check.NotCausedBy(new IOException("x"), new IOException("x")),
            "expected no IOException: \"x\" in the chain, got:\n  IOException: \"x\"");

    private static FormatException Wrapped => new("outer", new IOException("full"));

    private static void Fill() => throw new IOException("full");

    private static async Task FillAsync()
    {
        await Task.Yield();
        Fill();
    }
}
