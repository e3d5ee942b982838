namespace Understudy.Mocking;

/// <summary>
/// A check that no call was made passes if the compiler picked an overload that the code does not call. So where the
/// matchers leave the overload open, such a check looks at the others too.
/// </summary>
internal static class OtherOverloads
{
    /// <summary>Whether a check could ever count a call to another overload, whatever its arguments.</summary>
    public static bool CouldBeCovered(MockMember bound, ArgumentMatcher[] matchers, MockMember other) =>
        Array.IndexOf(matchers, SimpleMatcher.Rest) is >= 0 and var stated
            ? other.Parameters.Length >= stated
            : other.Parameters.Length == matchers.Length && matchers.Index().All(each =>
                bound.TypeOf(each.Index) == other.TypeOf(each.Index) || each.Item.MayLeaveOverloadOpen);

    public static bool CouldBeMeant(MockMember bound, ArgumentMatcher[] matchers, in MockCall call)
    {
        var called = call.Member;
        if (called.Kind != bound.Kind
            || called.Parameters.Length != matchers.Length
            || !(bound.TypeArguments.All(Wildcards.IsMentionedBy)
                || bound.TypeArguments.SequenceEqual(called.TypeArguments)))
        {
            return false;
        }

        var differs = false;
        for (var i = 0; i < matchers.Length; i++)
        {
            if (bound.TypeOf(i) != called.TypeOf(i))
            {
                if (!matchers[i].LeavesOverloadOpen(call.Arguments[i]))
                {
                    return false;
                }

                differs = true;
            }
        }

        return differs;
    }
}
