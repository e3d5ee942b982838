namespace Understudy;

/// <summary>
/// What can be done with any mock. Where the mocked type has a member of the same name, that one wins: write
/// <c>MockControl.Reset(mock)</c> then.
/// </summary>
public static partial class MockControl
{
    /// <summary>Forgets every setup and every call. Event handlers stay subscribed.</summary>
    public static void Reset(this IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Reset();
    }

    /// <summary>Forgets the calls so far, and keeps the setups.</summary>
    public static void ResetCalls(this IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Log.Clear();
    }

    /// <summary>Every call so far, to any member, oldest first.</summary>
    public static IReadOnlyList<RecordedCall> AllCalls(this IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Limits?.AdmitQueryOfAllCalls();
        return [.. mock.Core.Log.ToList().Select(call => new RecordedCall().Showing(mock.Core, call))];
    }

    /// <summary>
    /// Checks that every call so far was expected, or has been checked with <c>Received</c>. Subscribing to an event
    /// does not count.
    /// </summary>
    public static void ReceivedNoOtherCalls(this IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Limits?.AdmitQueryOfAllCalls();

        var others = mock.Core.Log.ToList().FindAll(call => !call.IsAccountedFor);
        if (others.Count > 0)
        {
            throw new UnderstudyException(
                $"Expected no other calls to {mock.Core.Name}, but got {others.Count}:\n"
                + Wording.Indent(Mocking.CallText.List(others, call => mock.Core.Describe(call.Call))));
        }
    }

    /// <summary>
    /// Logs a deep copy of each argument from now on, so that <c>Received</c>, <c>Calls</c> and <c>Arg.Capture</c> see
    /// it as it was during the call, even if it is changed later.
    /// </summary>
    /// <returns>The same mock.</returns>
    public static TMock SnapshotArguments<TMock>(this TMock mock)
        where TMock : IMock
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.TakesSnapshots = true;
        return mock;
    }

    /// <summary>
    /// Makes the plain values in later setups and checks match by <c>Equals</c>, and not by their contents. So two
    /// instances of a class without an <c>Equals</c> of its own differ. Collections match if their elements do.
    /// </summary>
    /// <returns>The same mock.</returns>
    public static TMock MatchByEquals<TMock>(this TMock mock)
        where TMock : IMock
    {
        ArgumentNullException.ThrowIfNull(mock);

        mock.Core.Policy = mock.Core.Policy.ByEquals();
        return mock;
    }
}
