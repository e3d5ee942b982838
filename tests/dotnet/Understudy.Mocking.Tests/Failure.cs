using System.Runtime.CompilerServices;

namespace Understudy.Mocking.Tests;

/// <summary>Runs code that must fail, and gives the message.</summary>
internal static class Failure
{
    public static string Of(Action action) => Assert.ThrowsAny<UnderstudyException>(action).Message;

    public static string Of(Func<object?> function) => Assert.ThrowsAny<UnderstudyException>(function).Message;

    /// <summary>The body itself must not throw: the failure has to come from the end of its scope.</summary>
    public static string AtEndOf(Action body)
    {
        var scope = TestScope.Begin();
        body();

        return Of(scope.Dispose);
    }

    /// <summary>A call that is refused, in a scope that must then report it too.</summary>
    public static string OfCall(TestScope scope, Action call)
    {
        var message = Of(call);
        Assert.Contains(message.Split('\n')[0], Of(scope.Dispose));

        return message;
    }

    public static int Line([CallerLineNumber] int line = 0) => line;
}
