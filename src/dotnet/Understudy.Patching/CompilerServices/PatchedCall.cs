using System.ComponentModel;
using Understudy.Mocking;
using Understudy.Patching;

namespace Understudy.CompilerServices;

/// <summary>
/// One call on its way through the patches in force. Each logs it, and the first with a matching setup answers. To a
/// generated hook it is what a <see cref="MockEngine"/> is to a mock.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PatchedCall : IDisposable
{
    private static readonly MockCore Nobody = new(typeof(object));

    private readonly List<(Patch Patch, CallRoute Route)> _patches;
    private readonly object? _receiver;
    private readonly bool _isConstructor;
    private PatchCallbackContext? _answering;

    internal PatchedCall(List<(Patch, CallRoute)> patches, object? receiver, bool isConstructor) =>
        (_patches, _receiver, _isConstructor) = (patches, receiver, isConstructor);

    /// <summary>Takes the arguments.</summary>
    public Reply Call(MockMember member) => CallWith(member, []);

    /// <summary>Takes the arguments.</summary>
    public Reply Call(MockMember member, object? first) => CallWith(member, [first]);

    /// <summary>Takes the arguments.</summary>
    public Reply Call(MockMember member, object? first, object? second) => CallWith(member, [first, second]);

    /// <summary>Takes the arguments.</summary>
    public Reply Call(MockMember member, object? first, object? second, object? third) =>
        CallWith(member, [first, second, third]);

    /// <summary>Takes the arguments.</summary>
    public Reply Call(MockMember member, object? first, object? second, object? third, object? fourth) =>
        CallWith(member, [first, second, third, fourth]);

    /// <summary>Takes more arguments.</summary>
    public Reply CallWith(MockMember member, object?[] arguments) => Offer(member, arguments, null);

    /// <summary>Takes arguments that callbacks can write to.</summary>
    public Reply CallWith(MockMember member, CallFrame frame) => Offer(member, frame.Keep(), frame);

    /// <inheritdoc/>
    public void Dispose()
    {
        _answering?.End();
        _answering = null;
    }

    private Reply Offer(MockMember member, object?[] arguments, CallFrame? frame)
    {
        var real = new Reply(Nobody, new(member, CallFrame.Of(arguments)), defersToBase: true);

        for (var i = 0; i < _patches.Count; i++)
        {
            var (patch, route) = _patches[i];

            // Without arguments no matcher runs, and most such calls have no callback either.
            if (arguments.Length > 0)
            {
                Enter(patch, route);
            }

            var reply =
                frame is { } live ? patch.Core.Call(route.Member, live) : patch.Core.Call(route.Member, arguments);
            if (reply.Step is not { } step)
            {
                continue;
            }

            LogFrom(i + 1, arguments);
            if (arguments.Length == 0 && !step.IsImmediate)
            {
                Enter(patch, route);
            }

            // Null is no answer to new.
            if (_isConstructor && step.Outcome is null)
            {
                reply.Void();
                return real;
            }

            return reply;
        }

        return AnswerWithoutSetup(arguments) ?? real;
    }

    private Reply? AnswerWithoutSetup(object?[] arguments)
    {
        foreach (var (patch, route) in _patches)
        {
            patch.Limits.RefuseStrays(route.Member);
            if (patch.Mode == MockMode.CallBase || patch.SetupsOf(route.Member) is not { } missed)
            {
                continue;
            }

            var (core, call) = (patch.Core, new MockCall(route.Member, CallFrame.Of(arguments)));
            if (patch.Mode == MockMode.Strict)
            {
                Enter(patch, route);
                throw core.Setups.Reject(call, core.Describe(call), default, "Set it up with When or Expect.");
            }

            if (!_isConstructor)
            {
                core.Setups.Scope?.Defaulted.Add(core, call, missed);
                return new(core, call, defersToBase: false);
            }
        }

        return null;
    }

    private void LogFrom(int first, object?[] arguments)
    {
        for (var i = first; i < _patches.Count; i++)
        {
            var core = _patches[i].Patch.Core;
            core.Log.Append(_patches[i].Route.Member, core.TakesSnapshots ? Snapshot.Of(arguments) : arguments);
        }
    }

    private void Enter(Patch patch, CallRoute route)
    {
        _answering?.End();
        _answering = PatchCallbackContext.Begin(patch, route.Member, _receiver);
    }
}
