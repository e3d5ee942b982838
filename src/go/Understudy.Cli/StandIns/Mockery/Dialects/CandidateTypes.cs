using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery.Dialects;

/// <summary>Which declarations mockery looks at when it is not given a name.</summary>
internal static class CandidateTypes
{
    /// <summary>Asks the dialect. A type that cannot be judged without Go's library is passed over.</summary>
    public static bool IsOffered(DeclaredType entry, MockerySettings settings, Plan plan)
    {
        try
        {
            return settings.Dialect.IsCandidate(entry, settings);
        }
        catch (AbsentStandardLibraryException absent) when (entry.Syntax.Type is NameSyntax)
        {
            plan.Report(
                new Diagnostic(Severity.Warning, entry.Location, $"{entry.Name} is left out: {absent.Message}"));
            return false;
        }
    }

    /// <summary>
    /// What a type is, or null if mockery would not see it: a right side in parentheses, or an alias that does not
    /// end at a type which some package defines.
    /// </summary>
    public static TypeKind? KindOf(DeclaredType entry) =>
        entry.Syntax is { IsParenthesised: false, Type: InterfaceSyntax or FuncSyntax or NameSyntax }
        && entry.Kind is var kind
        && (!entry.Syntax.IsAlias || entry.IsOrAliasesDefinedType)
            ? kind
            : null;
}
