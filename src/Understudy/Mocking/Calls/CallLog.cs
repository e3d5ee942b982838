namespace Understudy.Mocking;

/// <summary>A member and the arguments that it was called with.</summary>
internal readonly record struct MockCall(MockMember Member, CallFrame Arguments);

/// <summary>See <see cref="MockMember.Accounted"/>.</summary>
internal sealed record AccountedCall(MockMember Member);

/// <summary>An entry of a <see cref="CallLog"/>: the member in one slot, and its arguments in the next.</summary>
internal readonly struct LoggedCall(object?[] slots, int start, MockMember member)
{
    public CallFrame Arguments => new(slots, start + 1, member.Parameters.Length);

    public MockCall Call => new(member, Arguments);

    /// <summary>Whether it was expected, or has been checked with Received.</summary>
    public bool IsAccountedFor => slots[start] is AccountedCall;

    public void AccountFor() => slots[start] = member.Accounted;
}

/// <summary>
/// Every call to one mock. Entries are packed into shared arrays, so a call allocates no object of its own, and they
/// never move, so the log can be read while it grows.
/// </summary>
internal sealed class CallLog
{
    private const int FirstChunk = 8;
    private const int LargestChunk = 4_096;

    private Chunk? _first;
    private Chunk? _last;
    private int _isBusy;

    public LoggedCall Append(MockMember member, ReadOnlySpan<object?> arguments)
    {
        Enter();
        try
        {
            var size = arguments.Length + 1;
            var chunk = _last is { } last && last.Used + size <= last.Slots.Length ? last : Grow(size);
            var start = chunk.Used;
            var entry = chunk.Slots.AsSpan(start, size);

            entry[0] = member;
            for (var i = 0; i < arguments.Length; i++)
            {
                entry[i + 1] = arguments[i];
            }

            chunk.Used = start + size;
            return new(chunk.Slots, start, member);
        }
        finally
        {
            Volatile.Write(ref _isBusy, 0);
        }
    }

    public void Clear()
    {
        Enter();
        (_first, _last) = (null, null);
        Volatile.Write(ref _isBusy, 0);
    }

    /// <summary>The calls made before this moment, oldest first.</summary>
    public Enumerator GetEnumerator()
    {
        Enter();
        var enumerator = new Enumerator(_first, _last, _last?.Used ?? 0);
        Volatile.Write(ref _isBusy, 0);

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

    // The lock is held for a few stores, and costs a third of a monitor.
    private void Enter()
    {
        var spinner = default(SpinWait);
        while (Interlocked.Exchange(ref _isBusy, 1) == 1)
        {
            spinner.SpinOnce(sleep1Threshold: -1);
        }
    }

    private Chunk Grow(int needed)
    {
        var size = _last is null ? FirstChunk : Math.Min(_last.Slots.Length * 2, LargestChunk);
        var chunk = new Chunk(new object?[Math.Max(size, needed)]);

        _first ??= chunk;
        _last?.Next = chunk;
        return _last = chunk;
    }

    internal sealed class Chunk(object?[] slots)
    {
        public object?[] Slots => slots;

        public int Used { get; set; }

        public Chunk? Next { get; set; }
    }

    internal struct Enumerator(Chunk? first, Chunk? last, int end)
    {
        private Chunk? _chunk = first;
        private int _next;

        public LoggedCall Current { get; private set; }

        public bool MoveNext()
        {
            if (_chunk != last && _next == _chunk!.Used)
            {
                (_chunk, _next) = (_chunk.Next, 0);
            }

            if (_chunk == last && _next == end)
            {
                return false;
            }

            var head = _chunk!.Slots[_next];
            var member = head as MockMember ?? ((AccountedCall)head!).Member;

            Current = new(_chunk.Slots, _next, member);
            _next += member.Parameters.Length + 1;
            return true;
        }
    }
}
