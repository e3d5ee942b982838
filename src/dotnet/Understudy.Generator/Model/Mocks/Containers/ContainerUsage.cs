using Microsoft.CodeAnalysis;
using Understudy.Generator.Diagnostics;

namespace Understudy.Generator.Model.Mocks.Containers;

/// <summary>A type that a container is asked for.</summary>
/// <param name="Type">It has no type parameters.</param>
/// <param name="IsCreated">Whether a real instance is wanted, and not a mock.</param>
/// <param name="Location">Where it is asked for; null if an attribute names it, which does not say how.</param>
internal sealed record ContainerDemand(ITypeSymbol Type, bool IsCreated, Location? Location);

/// <summary>Finds the types that a project's containers are asked for.</summary>
internal static class ContainerUsage
{
    /// <summary>Whether there can be any. A base class in another project may hold the container.</summary>
    public static bool MayExist(Compilation compilation, CancellationToken cancellation) =>
        NameSearch.Find(compilation.SyntaxTrees, ["MockContainer", "MockTypes"], cancellation).Any()
        || compilation.SourceModule.ReferencedAssemblySymbols.Any(static assembly =>
            !IsOurs(assembly.Name)
                && assembly.Modules.First().ReferencedAssemblies.Any(static used => used.Name == "Understudy"));

    public static List<ContainerDemand> Find(
        Compilation compilation, List<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var listed = compilation.Assembly.GetAttributes()
            .Where(static attribute => attribute.AttributeClass.Is("Understudy", "MockTypesAttribute")).ToList();
        List<ContainerDemand> demands =
        [
            .. listed.SelectMany(static attribute => attribute.ConstructorArguments)
                .Where(static argument => argument is { Kind: TypedConstantKind.Array, IsNull: false })
                .SelectMany(static argument => argument.Values).Select(static each => each.Value).OfType<ITypeSymbol>()
                .SelectMany(static type => new ContainerDemand[] { new(type, false, null), new(type, true, null) }),
        ];

        var flow = new TypeArgumentFlow(compilation, cancellation);
        foreach (var (symbol, name) in flow.UsesOf("Get").Concat(flow.UsesOf("Create")))
        {
            if (symbol is not IMethodSymbol { TypeArguments: [var wanted] }
                || !symbol.ContainingType.Is("Understudy", "MockContainer"))
            {
                continue;
            }

            ITypeParameterSymbol? lost = null;
            demands.AddRange(flow.Close(wanted, parameter => lost ??= parameter)
                .Select(type => new ContainerDemand(type, symbol.Name == "Create", name.GetLocation())));
            if (lost is not null && listed.Count == 0)
            {
                diagnostics.Add(Diagnostic.Create(
                    MockDiagnostics.UnknownTypeArgument, name.GetLocation(), lost.Name, lost.ContainingSymbol.Name));
            }
        }

        return demands;
    }

    private static bool IsOurs(string assembly) =>
        assembly.Split('.') is ["Understudy"] or ["Understudy", _]
        || assembly.EndsWith(Portability.AssemblySuffix, StringComparison.Ordinal);
}
