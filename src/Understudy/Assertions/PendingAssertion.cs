namespace Understudy;

/// <summary>Fails the scope if it ends while an asynchronous assertion still runs: someone forgot to await.</summary>
internal sealed class PendingAssertion(Task task, string assertion, string? expression) : IVerifiable
{
    private readonly string _origin = Environment.StackTrace;

    public bool IsMet => true;

    /// <summary>Watches a rule's task, and returns the caller's stack, which its end will no longer have.</summary>
    public static string? Watch(Task task, string assertion, string? expression)
    {
        if (task.IsCompleted || TestScope.Current is not { } scope)
        {
            return null;
        }

        var pending = new PendingAssertion(task, assertion, expression);
        scope.Register(pending);
        return pending._origin;
    }

    public void CollectFailures(ref List<UnderstudyException>? failures)
    {
        if (!task.IsCompleted)
        {
            var failure = new Finding("it was still running when the test ended. Put `await` before it.")
                .ToFailure(assertion, null, expression);

            failure.Origin = _origin;
            (failures ??= []).Add(failure);
        }
    }
}
