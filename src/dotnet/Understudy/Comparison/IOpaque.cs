using System.ComponentModel;

namespace Understudy;

/// <summary>
/// An object that comparisons and messages must not look into, as every read of a mock is a call. It equals only
/// itself. This is for generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IOpaque
{
    /// <summary>What messages print for the object.</summary>
    string Describe();
}
