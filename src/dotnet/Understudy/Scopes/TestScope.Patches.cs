namespace Understudy;

public sealed partial class TestScope
{
    private IDisposable? _patches;

    /// <summary>What Understudy.Patching keeps here. It is disposed once the cleanups have run.</summary>
    internal IDisposable? Patches => Volatile.Read(ref _patches);

    /// <summary>The next scope whose patches are in force in this one.</summary>
    internal TestScope? Outer => _parent ?? SuiteScope;

    internal IDisposable PatchesOr(Func<IDisposable> create) => LazyInitializer.EnsureInitialized(ref _patches, create);
}
