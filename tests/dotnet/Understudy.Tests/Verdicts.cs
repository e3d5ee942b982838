namespace Understudy.Tests;

/// <summary>Ways to judge the library with xunit's assertions, so that it is never its own witness.</summary>
internal static class Verdicts
{
    public static string FailureOf(Action assertion) => Assert.Throws<UnderstudyException>(assertion).Message;

    public static async Task<string> FailureOfAsync(Func<Task> assertion) =>
        (await Assert.ThrowsAsync<UnderstudyException>(assertion)).Message;

    /// <summary>Equal in both directions, by the fast answer and by the report.</summary>
    public static void Alike(object? one, object? other, Func<EqualityOptions, EqualityOptions>? configure = null)
    {
        var options = EqualityOptions.From(configure);

        Assert.Equal("", Structural.Differences(one, other, options).ToString());
        Assert.True(Equality.AreEqual(one, other, configure));
        Assert.True(Structural.AreEqual(other, one, options));
    }

    /// <summary>Unequal in both directions. Returns the report.</summary>
    public static string Diff(
        object? expected,
        object? actual,
        Func<EqualityOptions, EqualityOptions>? configure = null)
    {
        var options = EqualityOptions.From(configure);

        Assert.False(Equality.AreEqual(expected, actual, configure));
        Assert.False(Structural.AreEqual(actual, expected, options));
        return Structural.Differences(expected, actual, options).ToString();
    }

    /// <summary>A message without its headline and indentation.</summary>
    public static string DetailOf(string message) =>
        string.Join('\n', message.Split('\n').Skip(1).Select(line => line.Length < 2 ? line : line[2..]));
}
