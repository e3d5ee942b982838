using System.Runtime.CompilerServices;

namespace Understudy.Tests.Assertions;

/// <summary>
/// Puts one assertion through passing and failing, as Require and as Check. The test's name says which.
/// </summary>
internal static class Both
{
    public static void Verify(
        Action requirePasses,
        Func<bool> checkPasses,
        Action requireFails,
        Func<bool> checkFails,
        string detail,
        [CallerMemberName] string test = "")
    {
        var scope = TestScope.Begin();

        requirePasses();
        Assert.True(checkPasses());
        Says($"Require.{test}", detail, FailureOf(requireFails));
        Assert.False(scope.HasFailed);

        Assert.False(checkFails());
        Says($"Check.{test}", detail, Assert.Single(scope.End()!).Message);
    }

    public static async Task VerifyAsync(
        Func<Task> requirePasses,
        Func<Task<bool>> checkPasses,
        Func<Task> requireFails,
        Func<Task<bool>> checkFails,
        string detail,
        [CallerMemberName] string test = "")
    {
        var scope = TestScope.Begin();

        await requirePasses();
        Assert.True(await checkPasses());
        Says($"Require.{test}", detail, await FailureOfAsync(requireFails));
        Assert.False(scope.HasFailed);

        Assert.False(await checkFails());
        Says($"Check.{test}", detail, Assert.Single(scope.End()!).Message);
    }

    private static void Says(string test, string detail, string message)
    {
        Assert.StartsWith($"{test.Split('_')[0]} failed for `", message);
        Assert.Equal(detail, DetailOf(message));
    }
}
