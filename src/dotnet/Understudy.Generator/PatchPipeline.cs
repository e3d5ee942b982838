using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit.Patches;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Patches;

namespace Understudy.Generator;

/// <summary>The generator's branch for <c>File.Patch()</c>.</summary>
internal static class PatchPipeline
{
    /// <param name="context">The generator being set up.</param>
    /// <param name="ownSources">What the extraction branch generates, which a patched member may mention.</param>
    public static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<EquatableArray<GeneratedSource>> ownSources)
    {
        var requests = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => PatchRequest.MayBe(node), static (syntax, _) => syntax.Node)
            .Collect();

        var settings = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => new PatchSettings(
            IsBuild: options.GlobalOptions.TryGetValue("understudy.controls", out var controls) && controls == "used",
            RedirectsAll: options.GlobalOptions.TryGetValue("build_property.UnderstudyControls", out var wish)
                && wish == "all"));

        var discovered = requests.Combine(context.CompilationProvider).Combine(ownSources.Combine(settings)).Select(
            static (input, cancellation) =>
            {
                var ((nodes, compilation), (sources, settings)) = input;
                return PatchDiscovery.Run(nodes, compilation, sources, settings, cancellation);
            });

        context.RegisterSourceOutput(
            discovered.SelectMany(static (found, _) => found.Patches).WithTrackingName("Patches"),
            static (output, patch) => Add(output, PatchEmitter.Emit(patch)));
        context.RegisterSourceOutput(discovered.Select(static (found, _) => found.Import), static (output, import) =>
        {
            if (import is not null)
            {
                Add(output, PatchEmitter.Emit(import));
            }
        });
        context.RegisterSourceOutput(
            discovered.SelectMany(static (found, _) => found.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic));
    }

    private static void Add(SourceProductionContext output, GeneratedSource source) =>
        output.AddSource(source.HintName, source.Text);
}
