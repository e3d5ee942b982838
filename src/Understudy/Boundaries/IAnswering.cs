namespace Understudy.Boundaries;

/// <summary>A setup, as its double sees it once it has claimed a call.</summary>
internal interface IAnswering<TCall>
{
    /// <param name="position">How many calls it took before.</param>
    Turn<TCall> TurnAt(int position);

    /// <summary>Waits, runs the callbacks, and then throws or replies. It settles the call.</summary>
    Task<T> AnswerAsync<T>(TCall call, Turn<TCall> turn, Func<Task<T>> reply, CancellationToken cancellation);
}
