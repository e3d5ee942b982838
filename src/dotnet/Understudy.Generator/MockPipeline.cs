using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using Understudy.Generator.Precompilation;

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

        var mode = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => BuildMode.From(options));

        var discovered = requests.Combine(context.CompilationProvider).Combine(ownSources.Combine(mode)).Select(
            static (input, cancellation) =>
            {
                var ((nodes, compilation), (sources, mode)) = input;
                return MockDiscovery.Run(nodes, compilation, sources, mode.IsBuild, cancellation);
            });

        var reuse = discovered.Combine(context.CompilationProvider.Combine(mode)).Select(static (input, _) =>
        {
            var (found, (compilation, mode)) = input;
            return mode.ReusesMocks ? MockReuse.Plan(found.Mocks, compilation) : new(found.Mocks, default);
        });

        var mocks = reuse.SelectMany(static (plan, _) => plan.Remaining).WithTrackingName("Mocks");
        var heirs = discovered.SelectMany(static (found, _) => found.Heirs).WithTrackingName("MockHeirs");
        var import = discovered.Select(static (found, _) => found.Import).WithTrackingName("MockImport");

        context.RegisterSourceOutput(mocks, static (output, mock) => Add(output, MockEmitter.Emit(mock)));
        context.RegisterSourceOutput(reuse.SelectMany(static (plan, _) => plan.Sources), Add);
        context.RegisterSourceOutput(
            discovered.SelectMany(static (found, _) => found.Mocks.Where(static mock => mock.HasGlobalWhen)),
            static (output, mock) => Add(output, TypeControlEmitter.EmitGlobalWhen(mock)));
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

        RegisterPrecompiler(context, mode);
    }

    private static void RegisterPrecompiler(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<BuildMode> mode)
    {
        var files = context.AdditionalTextsProvider.Combine(mode)
            .Where(static input => input.Right.PrecompilesMocks).Select(static (input, _) => input.Left).Collect();

        var sources = files.Combine(context.CompilationProvider.Combine(context.ParseOptionsProvider)).SelectMany(
            static (input, cancellation) =>
            {
                var (files, (compilation, options)) = input;
                return files.IsEmpty ? [] : Precompiler.Run(files, compilation, options, cancellation);
            });

        context.RegisterSourceOutput(sources, Add);
    }

    private static void Add(SourceProductionContext output, GeneratedSource source) =>
        output.AddSource(source.HintName, source.Text);
}
