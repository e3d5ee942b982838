using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy;

/// <summary>A call that a mock received. Under <c>Calls</c> it has a typed property for each parameter.</summary>
public class RecordedCall
{
    private MockCore? _core;
    private MockCall _call;

    /// <summary>The name of the method, property or event; <c>this</c> for an indexer.</summary>
    public string MemberName => _call.Member?.Name ?? "";

    /// <summary>The call as failure messages show it, such as <c>IStore.Find(42)</c>.</summary>
    public override string ToString() => _core?.Describe(_call) ?? "";

    internal RecordedCall Showing(MockCore core, LoggedCall call)
    {
        (_core, _call) = (core, call.Call);
        return this;
    }

    /// <summary>Reads an argument.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected T Argument<T>(int index)
        where T : allows ref struct =>
        Replay.UnreadOriginalOf(_call.Arguments[index]) is { } original
            ? Values.Unbox<T>(original)
            : _call.Arguments.Get<T>(index);
}
