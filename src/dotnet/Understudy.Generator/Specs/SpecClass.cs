using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Specs;

/// <summary>A class that derives from <c>Spec</c>.</summary>
/// <param name="Namespace">Its namespace, or null for the global one.</param>
/// <param name="Name">Its name after those of the types around it, as one identifier.</param>
/// <param name="Type">How to refer to it.</param>
/// <param name="NeedsTestClass">Whether the runner wants an attribute on each class, as MSTest does.</param>
/// <param name="IsFound">Whether the runner finds it without help.</param>
/// <param name="Obstacle">Why it cannot run, with the remedy.</param>
/// <param name="Site">The file and line of its declaration, if there is an obstacle.</param>
internal sealed record SpecClass(
    string? Namespace,
    string Name,
    string Type,
    bool NeedsTestClass,
    bool IsFound,
    string? Obstacle,
    (string File, int Line) Site)
{
    private const string MSTest = "Microsoft.VisualStudio.TestTools.UnitTesting";

    public static SpecClass? Read(GeneratorSyntaxContext site, CancellationToken cancellation)
    {
        var compilation = site.SemanticModel.Compilation;
        if (compilation.GetTypeByMetadataName("Understudy.Spec") is not { } spec
            || site.SemanticModel.GetDeclaredSymbol(site.Node, cancellation) is not INamedTypeSymbol type
            || !Lineage(type).Contains(spec, SymbolEqualityComparer.Default))
        {
            return null;
        }

        var needsTestClass = compilation.GetTypeByMetadataName("Understudy.CompilerServices.SpecStandIn`1") is not null;
        var lacksTestClass = needsTestClass && !Has(type, "TestClassAttribute");
        var obstacle = type.IsAbstract ? null : ObstacleTo(type, spec, lacksTestClass);
        var start = type.Locations[0].GetLineSpan();

        return new(
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            string.Join("_", Nesting(type).Reverse().Select(level => level.MetadataName.Replace('`', '_'))),
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            needsTestClass,
            IsFound: type.IsAbstract || (obstacle is null && !lacksTestClass),
            obstacle,
            obstacle is null ? ("", 0) : (start.Path, start.StartLinePosition.Line + 1));
    }

    private static string? ObstacleTo(INamedTypeSymbol type, INamedTypeSymbol spec, bool lacksTestClass)
    {
        var name = type.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

        // NUnit's attribute can supply the type arguments.
        if (type.IsGenericType && !Has(type, "TestFixtureAttribute") && !Has(type, "TestFixtureSourceAttribute"))
        {
            return $"{name} is generic, so it cannot run. Make it abstract, and derive a class for each type argument.";
        }

        if (Nesting(type).Any(level => level.DeclaredAccessibility != Accessibility.Public)
            && spec.ContainingAssembly.Name is not ("Understudy.NUnit" or "Understudy.TUnit")
            && (lacksTestClass || !Has(type.ContainingAssembly, "DiscoverInternalsAttribute")))
        {
            return $"{name} is not public, so the test runner does not find it. Make it public.";
        }

        // A stand-in makes the instance itself, out of MSTest's sight.
        return lacksTestClass && NeedsMSTest(type, spec)
            ? $"{name} uses MSTest's attributes, its TestContext or constructor parameters. Add [TestClass] to it."
            : null;
    }

    private static bool NeedsMSTest(INamedTypeSymbol type, INamedTypeSymbol spec) =>
        !type.InstanceConstructors.Any(constructor => constructor.Parameters.IsEmpty)
        || Lineage(type)
            .TakeWhile(level => !level.Equals(spec, SymbolEqualityComparer.Default))
            .SelectMany(level => level.GetMembers().Append(level))
            .Any(member => member is IPropertySymbol { Name: "TestContext" } || member.GetAttributes().Any(IsMSTests));

    // [TestClass] on a base class is harmless, since it is not inherited.
    private static bool IsMSTests(AttributeData attribute) =>
        Lineage(attribute.AttributeClass).Any(level => level.ContainingNamespace.ToDisplayString() == MSTest)
        && !Lineage(attribute.AttributeClass).Any(level => level.Name == "TestClassAttribute");

    public static bool IsSpec(INamedTypeSymbol type) =>
        Lineage(type).Any(level => level.ToDisplayString() == "Understudy.Spec");

    private static bool Has(ISymbol symbol, string attribute) =>
        symbol.GetAttributes().Any(found => Lineage(found.AttributeClass).Any(level => level.Name == attribute));

    private static IEnumerable<INamedTypeSymbol> Lineage(INamedTypeSymbol? type) =>
        type is null ? [] : Lineage(type.BaseType).Prepend(type);

    private static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol? type) =>
        type is null ? [] : Nesting(type.ContainingType).Prepend(type);
}
