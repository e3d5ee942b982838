using System.Collections.ObjectModel;

namespace Understudy.Mocking;

/// <summary>A logger's state as it was at the call. Some callers have one state object, and clear it afterwards.</summary>
internal sealed class KeptLogState : ReadOnlyCollection<KeyValuePair<string, object?>>
{
    private readonly string _message;

    private KeptLogState(IEnumerable<KeyValuePair<string, object?>> tags, string? message)
        : base([.. tags]) => _message = message ?? "";

    public static object Of(IReadOnlyList<KeyValuePair<string, object?>> state, Func<string?> format)
    {
        try
        {
            var kept = new KeptLogState(state, format());
            OriginalArguments.Remember(kept, state);
            return kept;
        }
        catch (Exception)
        {
            // A logger need not format, so a formatter that throws must not fail the call.
            return state;
        }
    }

    public override string ToString() => _message;
}
