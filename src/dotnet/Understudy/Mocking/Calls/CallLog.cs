namespace Understudy.Mocking;

/// <summary>A member and the arguments that it was called with.</summary>
internal readonly record struct MockCall(MockMember Member, CallFrame Arguments);

/// <summary>See <see cref="MockMember.Accounted"/>.</summary>
internal sealed record AccountedCall(MockMember Member);

/// <summary>An entry of a <see cref="CallLog"/>: the member in one slot, and its arguments in the next.</summary>
internal readonly record struct LoggedCall(object?[] Slots, int Start, MockMember Member)
{
    public CallFrame Arguments => new(Slots, Start + 1, Member.Parameters.Length);

    public MockCall Call => new(Member, Arguments);

    /// <summary>Whether it was expected, or has been checked with Received.</summary>
    public bool IsAccountedFor => Slots[Start] is AccountedCall;

    public void AccountFor() => Slots[Start] = Member.Accounted;
}

/// <summary>
/// Every call to one mock. Entries are packed into shared arrays, so a call allocates no object of its own, and they
/// never move, so the log can be read while it grows.
/// </summary>
internal sealed class CallLog
{
    private const int FirstChunk = 8;
    private const int LargestChunk = 4_096;

    // Slot 0 of a chunk links to the next one. Entries follow, up to the end or the first empty slot.
    private object?[]? _first;
    private object?[]? _last;
    private int _used;
    private int _isBusy;
    private CallClock _clock;

    public LoggedCall Append(MockMember member, ReadOnlySpan<object?> arguments)
    {
        Enter();
        try
        {
            var size = arguments.Length + 1;
            var chunk = _last is { } last && _used + size <= last.Length ? last : Grow(size);
            var start = _used;
            var entry = chunk.AsSpan(start, size);

            entry[0] = member;
            for (var i = 0; i < arguments.Length; i++)
            {
                entry[i + 1] = arguments[i];
            }

            _used = start + size;
            _clock.Tick();
            return new(chunk, start, member);
        }
        finally
        {
            Exit();
        }
    }

    public void Clear()
    {
        Enter();
        (_first, _last, _used, _clock) = (null, null, 0, default);
        Exit();
    }

    /// <summary>The calls made before this moment, oldest first.</summary>
    public Enumerator GetEnumerator()
    {
        Enter();
        var enumerator = new Enumerator(_first, _last, _used);
        Exit();

        return enumerator;
    }

    public List<LoggedCall> ToList()
    {
        List<LoggedCall> calls = [];
        foreach (var call in this)
        {
            calls.Add(call);
        }

        return calls;
    }

    /// <summary>When each call so far was made, among the calls to all mocks.</summary>
    public List<(LoggedCall Call, (long Ticket, int Call) Moment)> Moments()
    {
        List<(LoggedCall, (long, int))> moments = [];
        Enter();
        try
        {
            for (var calls = new Enumerator(_first, _last, _used); calls.MoveNext();)
            {
                moments.Add((calls.Current, _clock.MomentOf(moments.Count)));
            }

            return moments;
        }
        finally
        {
            Exit();
        }
    }

    // The lock is held for a few stores, too briefly for a monitor to pay.
    private void Enter()
    {
        var spinner = default(SpinWait);
        while (Interlocked.Exchange(ref _isBusy, 1) == 1)
        {
            spinner.SpinOnce(sleep1Threshold: -1);
        }
    }

    private void Exit() => Volatile.Write(ref _isBusy, 0);

    private object?[] Grow(int needed)
    {
        var size = _last is null ? FirstChunk : Math.Min(_last.Length * 2, LargestChunk);
        var chunk = new object?[Math.Max(size, needed + 1)];

        _first ??= chunk;
        _last?[0] = chunk;
        _used = 1;
        return _last = chunk;
    }

    internal struct Enumerator(object?[]? first, object?[]? last, int end)
    {
        private object?[]? _chunk = first;
        private int _next = 1;

        public LoggedCall Current { get; private set; }

        public bool MoveNext()
        {
            if (_chunk != last && (_next == _chunk!.Length || _chunk[_next] is null))
            {
                (_chunk, _next) = ((object?[])_chunk[0]!, 1);
            }

            if (_chunk == last && _next >= end)
            {
                return false;
            }

            var head = _chunk![_next];
            var member = head as MockMember ?? ((AccountedCall)head!).Member;

            Current = new(_chunk, _next, member);
            _next += member.Parameters.Length + 1;
            return true;
        }
    }
}
