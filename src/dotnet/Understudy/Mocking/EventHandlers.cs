namespace Understudy.Mocking;

/// <summary>The handlers that are subscribed to a mock's events.</summary>
internal sealed class EventHandlers
{
    private readonly List<(MockMember Event, Delegate Handler)> _subscriptions = [];

    /// <summary>Subscribes or unsubscribes, as the call asks.</summary>
    public void Apply(MockCall call)
    {
        lock (_subscriptions)
        {
            foreach (var handler in Delegate.EnumerateInvocationList(call.Arguments[0] as Delegate))
            {
                if (call.Member.Kind == MockMemberKind.Adder)
                {
                    _subscriptions.Add((call.Member, handler));
                }
                else if (_subscriptions.FindLastIndex(s => s.Event.Name == call.Member.Name && s.Handler == handler)
                    is >= 0 and var index)
                {
                    _subscriptions.RemoveAt(index);
                }
            }
        }
    }

    public List<Delegate> Of(MockMember adder)
    {
        lock (_subscriptions)
        {
            return [.. _subscriptions.Where(s => s.Event.Id == adder.Id).Select(static s => s.Handler)];
        }
    }
}
