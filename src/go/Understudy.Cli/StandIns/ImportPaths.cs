using Understudy.Cli.Running;
using Understudy.Go.Packages;

namespace Understudy.Cli.StandIns;

/// <summary>Finds the source for a tool whose argument is an import path.</summary>
internal static class ImportPaths
{
    /// <summary>For a tool that takes import paths, a folder of that name is only the second choice.</summary>
    public static List<SourcePackage> FindImport(
        this Plan plan, string path, string workingDirectory, string? tags = null) =>
        new SourceFinder(plan.Codebase, workingDirectory, tags) { PrefersImportPaths = true }.Find([path]);
}
