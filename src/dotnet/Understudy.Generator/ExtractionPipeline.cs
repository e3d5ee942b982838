using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Understudy.Generator.Emit.Extraction;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator;

/// <summary>The generator's branch for <c>[ExtractInterface]</c> and <c>[assembly: Adapt]</c>.</summary>
internal static class ExtractionPipeline
{
    /// <summary>Returns everything that the branch generates.</summary>
    public static IncrementalValueProvider<EquatableArray<GeneratedSource>> Register(
        IncrementalGeneratorInitializationContext context)
    {
        context.RegisterPostInitializationOutput(static output =>
        {
            output.AddEmbeddedAttributeDefinition();
            output.AddSource(AttributeSource.HintName, AttributeSource.Text);
        });

        var rootNamespace = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue("build_property.RootNamespace", out var name) ? name : null);

        // One type's signatures depend on which others are adapted, so all are read in one step. Symbols go no
        // further than that step.
        var result = Marked<TypeDeclarationSyntax>(context, RequestReader.ExtractAttribute)
            .Combine(Marked<CompilationUnitSyntax>(context, RequestReader.AdaptAttribute))
            .Combine(context.CompilationProvider.Combine(rootNamespace))
            .Select(static (input, cancellation) =>
            {
                var ((declarations, files), (compilation, root)) = input;

                return declarations.IsEmpty && files.IsEmpty
                    ? new ExtractionResult(default, default)
                    : Extractor.Run(compilation, bound => RequestReader.Read(bound, declarations, root), cancellation);
            });

        var sources = result.SelectMany(static (found, _) => found.Models).WithTrackingName("Extractions")
            .Select(static (model, _) => new GeneratedSource(model.HintName, ExtractionEmitter.Emit([model])))
            .WithTrackingName("ExtractedSources");

        context.RegisterSourceOutput(sources, static (output, source) => output.AddSource(source.HintName, source.Text));
        context.RegisterSourceOutput(
            result.SelectMany(static (found, _) => found.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic));

        return sources.Collect().Select(static (all, _) => all.ToEquatableArray());
    }

    private static IncrementalValueProvider<ImmutableArray<TNode>> Marked<TNode>(
        IncrementalGeneratorInitializationContext context, string attribute)
        where TNode : SyntaxNode =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName(
                attribute, static (node, _) => node is TNode, static (found, _) => (TNode)found.TargetNode)
            .Collect();
}
