namespace Understudy.Tool.Migration.Analysis;

/// <summary>A mocking library that tests are ported from.</summary>
/// <param name="Name">Also its root namespace.</param>
/// <param name="Assemblies">Those that the rules know.</param>
/// <param name="Companions">Packages that are of no use without it.</param>
internal sealed record OldLibrary(string Name, string[] Assemblies, string[] Companions)
{
    public static OldLibrary Moq { get; } = new("Moq", ["Moq", "Moq.AutoMock"], ["Moq.Analyzers"]);

    public static OldLibrary NSubstitute { get; } =
        new("NSubstitute", ["NSubstitute"], ["NSubstitute.Analyzers.CSharp"]);

    public static IReadOnlyList<OldLibrary> All { get; } = [Moq, NSubstitute];

    public IEnumerable<string> Packages => [.. Assemblies, .. Companions];

    /// <summary>The library in whose namespace a symbol is. Add-on packages put theirs there too.</summary>
    public static OldLibrary? Of(ISymbol? symbol)
    {
        if (symbol is null or ITypeParameterSymbol || (symbol is not INamespaceSymbol && symbol.IsInSource()))
        {
            return null;
        }

        var root = symbol as INamespaceSymbol ?? symbol.ContainingNamespace;
        while (root is { ContainingNamespace.IsGlobalNamespace: false })
        {
            root = root.ContainingNamespace;
        }

        return root?.Name == Moq.Name ? Moq : root?.Name == NSubstitute.Name ? NSubstitute : null;
    }

    /// <summary>The first of a library's types in a type, as in <c>List&lt;Mock&lt;T&gt;&gt;</c>.</summary>
    public static ITypeSymbol? TypeIn(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => TypeIn(array.ElementType),
        INamedTypeSymbol named when Of(named) is not null => named,
        INamedTypeSymbol named => named.TypeArguments.Select(TypeIn).FirstOrDefault(static found => found is not null),
        _ => null,
    };

    public bool Declares(ISymbol symbol) => Assemblies.Contains(symbol.ContainingAssembly?.Name);

    /// <summary>Whether an assembly is another that is built on this library.</summary>
    public bool IsUsedBy(IAssemblySymbol? assembly) =>
        assembly is not null
        && !Assemblies.Contains(assembly.Name)
        && assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == Name));
}
