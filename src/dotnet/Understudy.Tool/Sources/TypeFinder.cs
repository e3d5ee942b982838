using System.Text.RegularExpressions;
using Understudy.Generator.Diagnostics.Extraction;
using Understudy.Generator.Model;
using Understudy.Tool.Running;

namespace Understudy.Tool.Sources;

/// <summary>Finds types by name: among those of the source first, and then among those that it references.</summary>
internal sealed partial class TypeFinder(SourceCode code, Compilation compilation)
{
    private List<INamedTypeSymbol> Own =>
        field ??= [.. Declared().Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)];

    private List<INamedTypeSymbol> Referenced => field ??= [.. compilation.SourceModule.ReferencedAssemblySymbols
        .SelectMany(static assembly => TypesIn(assembly.GlobalNamespace))
        .Where(SymbolFacts.IsPublicEverywhere)];

    public List<INamedTypeSymbol> PublicClasses() =>
        Own.FindAll(static type =>
            type is { TypeKind: TypeKind.Class, IsImplicitlyDeclared: false } && type.IsPublicEverywhere());

    /// <summary>
    /// Takes Name, Outer.Name or Full.Name, with an arity as in Name&lt;,&gt;, Name&lt;K,V&gt; or Name`2.
    /// </summary>
    public INamedTypeSymbol Find(string typed)
    {
        var plain = typed.Replace("global::", "").Replace('+', '.').Replace("@", "");
        var name = TypeArguments().Replace(plain, static match => $"`{match.Value.Count(',') + 1}");

        var found = Matching(name, Own) is { Count: > 0 } own ? own : Matching(name, Referenced);

        return found switch
        {
            [var only] => only,
            [] => throw new ToolException(null, $"no type is named {typed}; {Hint(typed)}"),
            _ => throw new ToolException(null, $"{typed} is ambiguous; write {Choices(found)}"),
        };
    }

    private static List<INamedTypeSymbol> Matching(string name, List<INamedTypeSymbol> types)
    {
        var simple = name.Split('.')[^1].Split('`')[0];
        var candidates = types.FindAll(type => type.Name == simple);

        Func<INamedTypeSymbol, bool>[] bestFirst =
        [
            type => FullName(type) == name,
            type => FullName(type).EndsWith("." + name, StringComparison.Ordinal),
            type => $".{Arity().Replace(FullName(type), "")}".EndsWith("." + name, StringComparison.Ordinal),
        ];

        return bestFirst.Select(test => candidates.Where(test).ToList())
            .FirstOrDefault(static found => found.Count > 0) ?? [];
    }

    private static string Choices(List<INamedTypeSymbol> types) =>
        string.Join(" or ", types.Select(static type => type.ToDisplayString()).Order());

    private static string FullName(INamedTypeSymbol type)
    {
        var nested = string.Join('.', type.WithContainers().Select(static part => part.MetadataName));

        return $"{TypeContainer.NamespaceOf(type)}.{nested}".Replace("@", "").TrimStart('.');
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetTypeMembers().Where(static type => type.CanBeReferencedByName)
            .SelectMany(static type => TypesIn(type).Prepend(type))
            .Concat((container as INamespaceSymbol)?.GetNamespaceMembers().SelectMany(TypesIn) ?? []);

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex TypeArguments();

    [GeneratedRegex(@"`\d+")]
    private static partial Regex Arity();

    private string Hint(string typed)
    {
        string Spelled(INamedTypeSymbol type) => typed.Contains('.') ? Arity().Replace(FullName(type), "") : type.Name;

        var otherwise = Own.Count is > 0 and <= 8
            ? $"the source has {string.Join(", ", Own.Select(static type => type.Name))}"
            : "name the file, project or assembly that declares it";

        return NameSuggestion.Hint(typed, Own.Select(Spelled), "") is { Length: > 0 } near
            ? near
            : NameSuggestion.Hint(
                typed, typed.Contains('.') || Own.Count == 0 ? Referenced.Select(Spelled) : [], otherwise);
    }

    private IEnumerable<INamedTypeSymbol> Declared()
    {
        if (code.Assembly is { } reference)
        {
            return TypesIn(((IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference)!).GlobalNamespace)
                .Where(SymbolFacts.IsPublicEverywhere)
                .OrderBy(FullName, StringComparer.Ordinal);
        }

        return code.Files.SelectMany(file =>
        {
            var model = compilation.GetSemanticModel(file);

            return file.GetRoot()
                .DescendantNodes(static node =>
                    node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
                .OfType<BaseTypeDeclarationSyntax>()
                .Select(declaration => model.GetDeclaredSymbol(declaration)!)
                .Where(static type => type.CanBeReferencedByName);
        });
    }
}
