using Xunit.v3;

namespace Understudy;

/// <summary>
/// What later versions added to <see cref="IFactAttribute"/>. The runtime matches the members by name.
/// </summary>
internal interface ILaterFactAttribute
{
    string? SourceFilePath { get; }

    int? SourceLineNumber { get; }

    bool DisableParallelization { get; }
}

/// <summary>It does not derive from FactAttribute, whose constructor differs between versions 2 and 3.</summary>
[AttributeUsage(AttributeTargets.Method)]
[XunitTestCaseDiscoverer(typeof(SpecDiscoverer))]
internal sealed class SpecTestsAttribute : Attribute, IFactAttribute, ILaterFactAttribute
{
    public string? DisplayName => null;

    public bool Explicit => false;

    public string? Skip => null;

    public Type[]? SkipExceptions => null;

    public Type? SkipType => null;

    public string? SkipUnless => null;

    public string? SkipWhen => null;

    public int Timeout => 0;

    public string? SourceFilePath => null;

    public int? SourceLineNumber => null;

    public bool DisableParallelization => false;
}
