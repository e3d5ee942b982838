namespace Understudy;

/// <summary>
/// Stubs of any mocks that take one call each, in turn, as in Moq's <c>MockSequence</c>. Until its turn and after it, a
/// stub is as if it were not there. Nothing is verified; for that use <see cref="CallOrder.Chain"/>.
/// </summary>
public sealed class StubSequence
{
    private readonly Queue<Expectation> _waiting = [];
    private readonly Lock _lock = new();

    internal void Add(Expectation stub)
    {
        lock (_lock)
        {
            stub.IsSuspended = _waiting.Count > 0;
            _waiting.Enqueue(stub);
        }
    }

    internal void EndTurnOf(Expectation stub)
    {
        lock (_lock)
        {
            if (_waiting.TryPeek(out var current) && current == stub)
            {
                _waiting.Dequeue().IsSuspended = true;
                _waiting.FirstOrDefault()?.IsSuspended = false;
            }
        }
    }
}
