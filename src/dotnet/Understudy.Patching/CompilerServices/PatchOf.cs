using System.ComponentModel;
using Understudy.Patching;

namespace Understudy.CompilerServices;

/// <summary>What all generated patches have.</summary>
/// <typeparam name="TSetups">The generated struct with a member for each that can be set up.</typeparam>
/// <typeparam name="TQueries">The generated struct with a member for each whose calls can be found.</typeparam>
/// <param name="members">The patched type and its members.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PatchOf<TSetups, TQueries>(MockedType members)
    : InterfaceMock<TSetups, TQueries>(members, MockMode.CallBase)
    where TSetups : struct
    where TQueries : struct
{
    /// <inheritdoc/>
    public sealed override string ToString() => $"patch of {Engine.Core.Name}";

    /// <summary>The sender of the events that it raises: its instance, if it has one.</summary>
    protected object? Sender() => ((PatchLimits)Engine.Core.Limits!).Instance;

    /// <summary>The receiver of the call whose callback or matcher is running.</summary>
    protected object CurrentReceiver() => PatchCallbackContext.ReceiverOf(Engine.Core) ?? throw new UnderstudyException(
        $"Instance is the {Engine.Core.Name} whose member is being called, so only this patch's callbacks and matchers "
        + "can read it, and not those of a static member or a constructor.");
}
