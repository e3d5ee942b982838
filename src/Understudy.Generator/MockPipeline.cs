using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator;

/// <summary>The generator's mock branch.</summary>
internal static class MockPipeline
{
    /// <param name="context">The generator being set up.</param>
    /// <param name="ownSources">
    /// What the other branches generate. The input compilation lacks those types, so mocks are read from a
    /// compilation that has these sources added.
    /// </param>
    public static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<EquatableArray<GeneratedSource>> ownSources)
    {
        // A request may name a type that is only generated, so none is bound until ownSources is known. That also
        // reads each type once, however many tests mock it. Symbols go no further than the discovery step.
        var requests = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => MockRequest.MayBe(node), static (syntax, _) => syntax.Node)
            .Collect();

        // The package's targets pass this to the compiler that builds, and never to an editor's.
        var isBuild = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue("understudy.controls", out var controls) && controls == "used");

        var discovered = requests.Combine(context.CompilationProvider).Combine(ownSources.Combine(isBuild)).Select(
            static (input, cancellation) =>
            {
                var ((nodes, compilation), (sources, isBuild)) = input;
                return MockDiscovery.Run(nodes, compilation, sources, isBuild, cancellation);
            });

        var mocks = discovered.SelectMany(static (found, _) => found.Mocks).WithTrackingName("Mocks");
        var heirs = discovered.SelectMany(static (found, _) => found.Heirs).WithTrackingName("MockHeirs");
        var import = discovered.Select(static (found, _) => found.Import).WithTrackingName("MockImport");

        context.RegisterSourceOutput(mocks, static (output, mock) =>
        {
            Add(output, MockEmitter.Emit(mock));
            if (mock.HasGlobalWhen)
            {
                Add(output, TypeControlEmitter.EmitGlobalWhen(mock));
            }
        });
        context.RegisterSourceOutput(heirs, static (output, heir) => Add(output, MockEmitter.Emit(heir)));
        context.RegisterSourceOutput(import, static (output, import) =>
        {
            if (import is not null)
            {
                Add(output, FactoryEmitter.EmitImport(import));
            }
        });
        context.RegisterSourceOutput(discovered.Select(static (found, _) => found.Catalog), static (output, catalog) =>
        {
            if (catalog.Count > 0)
            {
                Add(output, CatalogEmitter.Emit(catalog));
            }
        });
        context.RegisterSourceOutput(
            discovered.SelectMany(static (found, _) => found.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic));
    }

    private static void Add(SourceProductionContext output, GeneratedSource source) =>
        output.AddSource(source.HintName, source.Text);
}
