using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>
/// Tells whether a mock would compile, and mean the same, in another assembly with the same references.
/// </summary>
internal static class Portability
{
    /// <summary>The package's targets name that assembly after the project's, with this added.</summary>
    public const string AssemblySuffix = ".UnderstudyMocks";

    public static bool IsPortable(this MockSite site)
    {
        var project = site.Compilation.Assembly;

        // The type arguments of AllOf are mocked too.
        var types = site.Target.Constituents().OfType<INamedTypeSymbol>()
            .SelectMany(static type => type.WithBaseTypes().Concat(type.AllInterfaces));

        return site is { IsUsedElsewhere: false, HasFriends: false }
            && site.Target.IsPublicEverywhere()
            && !types.Any(type => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, project)
                || (type.ContainingAssembly?.GivesAccessTo(project) != false && HasInternals(type)));
    }

    private static bool HasInternals(INamedTypeSymbol type) => !type.IsPublicEverywhere()
        || type.GetMembers().OfType<IMethodSymbol>().Any(static method =>
            (method.IsAbstract || method.IsVirtual || method.IsOverride || method.MethodKind == MethodKind.Constructor)
            && method.DeclaredAccessibility
                is Accessibility.Internal or Accessibility.ProtectedOrInternal or Accessibility.ProtectedAndInternal);
}
