using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Verbs;

/// <summary>
/// Finds the listed sources that have none of the listed types. When several declare one name, renaming it in one of
/// them is no unknown type, and the old output would stay behind without a word.
/// </summary>
internal static class UnmatchedSources
{
    public static IEnumerable<Diagnostic> Among(List<SourcePackage> sources, List<string> types, string? output)
    {
        var named = sources.FindAll(source => !source.IsMatch);
        if (named.Count < 2 || types.Count == 0)
        {
            return [];
        }

        var tests = output is not null && BuildContext.IsTest(output) ? TestFiles.Internal : TestFiles.None;
        var names = types.Select(type => type.Split(':')[0]).ToHashSet();
        var areIdle = Workers.Map(named, IsIdle);

        // If all are, the types are reported as unknown.
        return named.Where((_, index) => areIdle[index] && areIdle.Contains(false)).Select(source => new Diagnostic(
            Severity.Warning,
            null,
            $"{source.ImportPath ?? source.Directory} has none of these types, so nothing is written or checked "
            + "for it; list the type's new name, or drop that source"));

        bool IsIdle(SourcePackage source)
        {
            try
            {
                return source.Load(tests)?.Types.Any(type => names.Contains(type.Syntax.Name)) == false;
            }
            catch (InputException)
            {
                // The job says what is wrong with the package, if it matters.
                return false;
            }
        }
    }
}
