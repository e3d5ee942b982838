using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>
/// Runs a spec class that has no <c>[TestClass]</c>. The generator derives from it.
/// </summary>
/// <remarks>
/// MSTest 3 inherits no such attribute. MSTest 4 would, but then gives up the whole run over one class that is generic
/// or not public.
/// </remarks>
/// <typeparam name="TSpec">The spec class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class SpecStandIn<TSpec> : Spec
    where TSpec : Spec
{
    private readonly SpecBase _subject = SpecInstances.ForListing(typeof(TSpec));

    /// <summary>The scope disposes the spec, as early versions of MSTest 3 call no DisposeAsync.</summary>
    protected SpecStandIn() => TestScope.Demand("A spec").Cleanup(() => SpecInstances.DisposeAsync(_subject));

    internal override SpecBase Subject => _subject;

    /// <inheritdoc/>
    protected sealed override void Define() => _subject.Definition();
}
