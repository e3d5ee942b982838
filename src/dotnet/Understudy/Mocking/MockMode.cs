namespace Understudy;

/// <summary>What a mock does with a call that no setup matches.</summary>
public enum MockMode
{
    /// <summary>It fails the test.</summary>
    Strict,

    /// <summary>
    /// It returns a default: zero or null, a completed task, or an empty string or collection where null is not allowed.
    /// </summary>
    Loose,

    /// <summary>It runs the member's own body if there is one, and fails the test otherwise.</summary>
    CallBase,

    /// <summary>
    /// Like <see cref="Loose"/>, and also: a result that is an interface, in a task or not, is an Auto mock, the same one
    /// for the same arguments; and a property gives what was last assigned to it.
    /// </summary>
    Auto,
}
