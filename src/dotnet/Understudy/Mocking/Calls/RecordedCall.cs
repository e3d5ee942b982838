using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy;

/// <summary>A call that a mock received. Under <c>Calls</c> it has a typed property for each parameter.</summary>
public class RecordedCall
{
    private MockCore? _core;

    /// <summary>The name of the method, property or event; <c>this</c> for an indexer.</summary>
    public string MemberName => Logged.Member?.Name ?? "";

    internal MockCore Core => _core ?? throw new UnderstudyException("This RecordedCall does not come from a mock.");

    internal LoggedCall Logged { get; private set; }

    /// <summary>The call as failure messages show it, such as <c>IStore.Find(42)</c>.</summary>
    public override string ToString() => _core?.Describe(Logged.Call) ?? "";

    internal RecordedCall Showing(MockCore core, LoggedCall call)
    {
        (_core, Logged) = (core, call);
        return this;
    }

    /// <summary>Reads an argument.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected T Argument<T>(int index)
        where T : allows ref struct =>
        BufferedIterator.UnreadOriginalOf(Logged.Arguments[index]) is { } original
            ? Values.Unbox<T>(original)
            : Logged.Arguments.Get<T>(index);
}
