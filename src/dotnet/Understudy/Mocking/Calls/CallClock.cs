namespace Understudy.Mocking;

/// <summary>
/// Tells when the calls of one log were made, among those of all logs. It takes a ticket only if another log has taken
/// one since its last, so a run of calls to one mock costs nothing. Its log's lock guards it.
/// </summary>
internal struct CallClock
{
    private static long Tickets = 1;

    private long _ticket;
    private long _firstTicket;
    private int _count;
    private List<(int FirstCall, long Ticket)>? _laterRuns;

    public void Tick()
    {
        if (_ticket != Volatile.Read(ref Tickets))
        {
            _ticket = Interlocked.Increment(ref Tickets);
            if (_count == 0)
            {
                _firstTicket = _ticket;
            }
            else
            {
                (_laterRuns ??= []).Add((_count, _ticket));
            }
        }

        _count++;
    }

    /// <summary>When the call at this place in the log was made. Moments compare in the order of time.</summary>
    public readonly (long Ticket, int Call) MomentOf(int call)
    {
        // No run has this ticket, so the search gives the first run that starts after the call.
        var later = _laterRuns is null ? 0 : ~_laterRuns.BinarySearch((call, long.MaxValue));

        return (later == 0 ? _firstTicket : _laterRuns![later - 1].Ticket, call);
    }
}
