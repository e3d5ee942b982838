using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>What mockery considers when it is not given a name.</summary>
internal static class MockeryRules
{
    public static bool IsMockable(CatalogEntry entry, MockerySettings settings)
    {
        var type = entry.Syntax.Type;
        if (settings.IsV3)
        {
            return type is InterfaceSyntax or NameSyntax { Arguments.Length: > 0 } && entry.Kind == TypeKind.Interface;
        }

        // v2 passes over an alias of an unnamed type, and aliases that end at a predeclared one.
        var isNamed = !entry.Syntax.IsAlias
            || (type is NameSyntax name && (name.Qualifier is not null || !Universe.Types.Contains(name.Name)));
        var mocksFuncs = !settings.IsOn("disable-func-mocks");

        return isNamed
               && type is InterfaceSyntax or FuncSyntax or NameSyntax
               && (entry.Kind == TypeKind.Interface || (entry.Kind == TypeKind.Func && mocksFuncs));
    }
}
