using System.Text.RegularExpressions;

namespace Understudy.Doubles.Tests;

/// <summary>Runs code that must fail, and gives the message without the lines of setups.</summary>
internal static partial class Failure
{
    public static string Of(Action action) => Plain(Assert.ThrowsAny<UnderstudyException>(action));

    public static async Task<string> OfAsync(Func<Task> action) =>
        Plain(await Assert.ThrowsAnyAsync<UnderstudyException>(action));

    /// <summary>The body itself must not throw: the failure has to come from the end of its scope.</summary>
    public static string AtEndOf(Action body)
    {
        var scope = TestScope.Begin();
        body();

        return Of(scope.Dispose);
    }

    /// <inheritdoc cref="AtEndOf"/>
    public static async Task<string> AtEndOfAsync(Func<Task> body)
    {
        var scope = TestScope.Begin();
        await body();

        return await OfAsync(() => scope.DisposeAsync().AsTask());
    }

    private static string Plain(UnderstudyException failure) => Locations().Replace(failure.Message, "");

    [GeneratedRegex(@" \(set up at [^)]*\)|\n *at \w+\.cs:\d+")]
    private static partial Regex Locations();
}
