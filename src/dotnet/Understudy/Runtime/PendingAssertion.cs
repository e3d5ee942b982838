using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Understudy;

/// <summary>
/// Fails the scope if an asynchronous assertion still runs when it ends, or has failed unseen: someone forgot to await.
/// </summary>
/// <remarks>
/// <para>
/// Assumes that a task notes in <c>m_contingentProperties.m_exceptionsHolder.m_isHandled</c> whether its fault was seen.
/// </para>
/// <para>If that fails, an assertion that was not awaited is found only while it is still running.</para>
/// </remarks>
internal sealed class PendingAssertion(Task task, string assertion, string? expression) : IVerifiable
{
    private readonly string _origin = Environment.StackTrace;
    private Exception? _unseen;

    public bool IsMet => true;

    /// <summary>Watches a task, and returns the caller's stack, which its end will no longer have.</summary>
    public static string? Watch(Task task, string assertion, string? expression)
    {
        if (task.IsCompletedSuccessfully || TestScope.Current is not { } scope)
        {
            return null;
        }

        var pending = new PendingAssertion(task, assertion, expression);
        scope.Register(pending);
        return pending._origin;
    }

    /// <summary>Watches the task that the caller of an assertion is given, and returns it.</summary>
    public static TTask Watched<TTask>(TTask task, string assertion, string? expression)
        where TTask : Task
    {
        Watch(task, assertion, expression);
        return task;
    }

    public void CollectFailures(ref List<UnderstudyException>? failures)
    {
        // Reading the exception counts as seeing it, and this may be asked again.
        _unseen ??= task.IsFaulted && IsUnobserved(task) ? task.Exception.InnerException : null;

        if (!task.IsCompleted || _unseen is not null)
        {
            var finding = _unseen is null
                ? new Finding("it was still running when the test ended. Put `await` before it.")
                : new Finding($"nothing saw it fail. Put `await` before it.\n{_unseen.Message}");
            var failure = finding.ToFailure(assertion, null, expression);

            failure.Origin = _origin;
            (failures ??= []).Add(failure);
        }
    }

    /// <summary>The runtime knows, but tells only when the task is collected. In doubt, this says no.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A missing field only turns the check off.")]
    private static bool IsUnobserved(Task task)
    {
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

        var state = typeof(Task).GetField("m_contingentProperties", Hidden)?.GetValue(task);
        var faults = state?.GetType().GetField("m_exceptionsHolder", Hidden)?.GetValue(state);

        return faults?.GetType().GetField("m_isHandled", Hidden)?.GetValue(faults) is false;
    }
}
