using Understudy.Mocking;

namespace Understudy.Patching;

/// <summary>
/// Marks the flow in which a patch runs its matchers and callbacks. There the member is the real one, so that they can
/// call it. The mark follows an async callback past its awaits.
/// </summary>
internal sealed class PatchCallbackContext
{
    private static readonly AsyncLocal<PatchCallbackContext?> Innermost = new();

    private readonly PatchCallbackContext? _outer = Innermost.Value;
    private readonly Patch _patch;
    private readonly MockMember _member;
    private readonly object? _receiver;

    private PatchCallbackContext(Patch patch, MockMember member, object? receiver) =>
        (_patch, _member, _receiver) = (patch, member, receiver);

    public static PatchCallbackContext Begin(Patch patch, MockMember member, object? receiver) =>
        Innermost.Value = new(patch, member, receiver);

    /// <summary>Overloads count as one member.</summary>
    public static bool IsUnderWay(Patch patch, MockMember member)
    {
        for (var each = Innermost.Value; each is not null; each = each._outer)
        {
            if (each._patch == patch && each._member.Name == member.Name && each._member.Kind == member.Kind)
            {
                return true;
            }
        }

        return false;
    }

    public static object? ReceiverOf(MockCore core)
    {
        var each = Innermost.Value;
        while (each is not null && each._patch.Core != core)
        {
            each = each._outer;
        }

        return each?._receiver;
    }

    public void End() => Innermost.Value = _outer;
}
