using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>Tells the build which calls to redirect for the assembly's patches.</summary>
/// <param name="slots">A line for each method: its assembly, its signature and the patched type, with tabs between.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class PatchedCallsAttribute(string slots) : Attribute
{
    /// <summary>The lines.</summary>
    public string Slots => slots;
}
