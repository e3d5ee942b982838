namespace Understudy.Boundaries;

/// <summary>What a setup does for one call. Then() starts the next, and each double adds its kind of reply.</summary>
internal abstract class Turn<TCall>
{
    public Func<CancellationToken, Task>[] Waits { get; set; } = [];

    public Func<TCall, Task>[] Callbacks { get; set; } = [];

    /// <summary>Makes the exception that stands in for the reply.</summary>
    public Func<Exception>? Failure { get; set; }
}
