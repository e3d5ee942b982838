using Understudy.Go.Packages;

namespace Understudy.Go.Types;

/// <summary>What one job's view of the code differs in from the disk's.</summary>
/// <param name="Output">The package being written to. It may not exist yet.</param>
/// <param name="OutputName">The file being replaced, which is never read.</param>
/// <param name="IsLenient">
/// Take on trust a type whose declaration cannot be found, as the tools that copy text do.
/// </param>
internal sealed record ResolverOptions(PackageRef Output, string? OutputName, bool IsLenient)
{
    /// <summary>Files of imported packages to read whatever the build says of them.</summary>
    public IReadOnlyList<string> AuxiliaryFiles { get; init; } = [];
}
