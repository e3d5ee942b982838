using Microsoft.Extensions.Time.Testing;

namespace Understudy.Tests.Assertions;

public class PollingAssertionTests
{
    [Fact]
    public Task Eventually_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.Eventually(() => true),
            () => Check.Eventually(() => true),
            () => Require.Eventually(() => false, TimeSpan.FromMilliseconds(20)),
            () => Check.Eventually(() => false, TimeSpan.FromMilliseconds(20)),
            "still false after 20 ms");

    [Fact]
    public Task Never_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.Never(() => false, TimeSpan.FromMilliseconds(20)),
            () => Check.Never(() => false, TimeSpan.FromMilliseconds(20)),
            () => Require.Never(() => true, Second, null, new FakeTimeProvider()),
            () => Check.Never(() => true, Second, null, new FakeTimeProvider()),
            "expected false for 1 s, but it was true after 0 ms");

    private static TimeSpan Second => TimeSpan.FromSeconds(1);
}
