namespace Understudy;

/// <summary>Sees through a task whose result is another task.</summary>
internal static class NestedTasks
{
    /// <summary>
    /// A task and the one that it gives. <c>StartNew</c> and <c>ContinueWith</c> with an async lambda are done when
    /// the lambda first awaits, and its exception would be missed.
    /// </summary>
    public static Task Whole(Task task) => task is Task<Task> outer ? outer.Unwrap() : task;
}
