using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Understudy.Mocking;

/// <summary>
/// The setup of a member that returns a task of object, where a task or a lambda would otherwise be taken for the value.
/// </summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TAction">A callback that takes the member's parameters.</typeparam>
/// <typeparam name="TFunction">A function from the member's parameters to the plain value.</typeparam>
/// <typeparam name="TAsyncAction">A function from the member's parameters to a Task.</typeparam>
/// <typeparam name="TAsyncFunction">A function with the member's own signature.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ObjectTaskSetup<TSelf, TAction, TFunction, TAsyncAction, TAsyncFunction>
    : TaskSetup<TSelf, object?, TAction, TFunction, TAsyncAction, TAsyncFunction>
    where TSelf : ObjectTaskSetup<TSelf, TAction, TFunction, TAsyncAction, TAsyncFunction>
    where TAction : Delegate
    where TFunction : Delegate
    where TAsyncAction : Delegate
    where TAsyncFunction : Delegate
{
    // Annotations are off so that Task<object> and Task<object?> both fit.
#nullable disable annotations

    /// <summary>Returns a task that ends as this one does. Null returns a task of null.</summary>
    [OverloadResolutionPriority(5)]
    public new TSelf Returns(Task<object> task) => EndAs(task);

    /// <summary>Returns a task that ends as this one does.</summary>
    [OverloadResolutionPriority(4)]
    public new TSelf Returns(ValueTask<object> task) => EndAs(task.AsTask());

    /// <summary>Returns a task that ends as the one does that the function makes of the call's arguments.</summary>
    [OverloadResolutionPriority(3)]
    public new TSelf Returns(TAsyncFunction function) => EndWithAsyncFunction(function);

    /// <summary>Returns a task that ends as the one does that the function gives at each call.</summary>
    [OverloadResolutionPriority(2)]
    public new TSelf Returns(Func<Task<object>> function) => EndWithAsyncSupplier(function);

    /// <summary>Returns a task of what the function makes of the call's arguments.</summary>
    [OverloadResolutionPriority(1)]
    public new TSelf Returns(TFunction function) => EndWithFunction(function);

    /// <summary>Returns a task of what the function gives at each call.</summary>
    public new TSelf Returns(Func<object> function) => EndWithSupplier(function);
}
