using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Tests.Support;

/// <summary>Lists real types, and writes code that asks for mocks of them.</summary>
internal static class Sweep
{
    public static List<INamedTypeSymbol> FrameworkTypes()
    {
        var compilation = new UserProject().Compilation();

        return [.. UserProject.Framework
            .Select(reference => (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference)!)
            .SelectMany(assembly => PublicTypes(assembly.GlobalNamespace))
            .OrderBy(Name, StringComparer.Ordinal)];
    }

    public static string Name(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>A method that mocks the type, generic with the type's own constraints if the type is.</summary>
    public static string Factory(INamedTypeSymbol type, string name, string arguments)
    {
        var format = SymbolDisplayFormat.FullyQualifiedFormat
            .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
            .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);
        var declared = type.ToDisplayString(format);
        var constraints = declared.IndexOf(" where ", StringComparison.Ordinal) is > 0 and var at ? declared[at..] : "";
        var parameters = type.IsGenericType ? $"<{string.Join(", ", type.TypeParameters)}>" : "";

        return $"[Obsolete] public static object {name}{parameters}(){constraints} => {Name(type)}.Mock({arguments});";
    }

    private static IEnumerable<INamedTypeSymbol> PublicTypes(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(member => member switch
        {
            INamespaceSymbol inner => PublicTypes(inner),
            INamedTypeSymbol { DeclaredAccessibility: Accessibility.Public } type => PublicTypes(type).Prepend(type),
            _ => [],
        });
}
