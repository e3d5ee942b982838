using System.ComponentModel;

namespace Understudy.Mocking;

/// <summary>Whether a setup came from When or from Expect.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum SetupPurpose
{
    /// <summary>It answers any number of calls.</summary>
    Stub,

    /// <summary>Its calls are verified when the scope ends.</summary>
    Expectation,
}

/// <summary>Keeps a setup's own arguments from spilling into the caller-info parameters after them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct EndOfArguments;
