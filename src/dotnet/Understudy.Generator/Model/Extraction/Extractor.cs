using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Understudy.Generator.Model.Extraction;

internal sealed record ExtractionResult(EquatableArray<ExtractionModel> Models, EquatableArray<Diagnostic> Diagnostics);

/// <summary>Builds the models of a set of requests. The generator and the tool both start here.</summary>
internal static class Extractor
{
    /// <param name="compilation">The code as it is, without what is to be generated.</param>
    /// <param name="bind">Finds the requests in a compilation. It must give the same ones for each.</param>
    /// <param name="cancellation">Checked between types.</param>
    public static ExtractionResult Run(
        Compilation compilation,
        Func<Compilation, IReadOnlyList<ExtractionRequest>> bind,
        CancellationToken cancellation)
    {
        var diagnostics = new List<Diagnostic>();
        var requests = bind(compilation);
        var placer = new ExtractionPlacer(compilation, requests, diagnostics);
        var placements = requests.Select(placer.Place).ToList();

        // Signatures may name the very types being generated. Declaring those makes each name mean what it will
        // mean in the end: without them ITimer, say, would bind to the framework's.
        var options = compilation.SyntaxTrees.FirstOrDefault()?.Options as CSharpParseOptions;
        compilation = compilation.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText(placer.Stubs, options, cancellationToken: cancellation));

        var targets = new TargetSet(compilation, bind(compilation).Zip(placements, static (request, placement) =>
            placement is null ? null : new Target(request, placement)).OfType<Target>());

        var files = new NameAllocator([], StringComparer.OrdinalIgnoreCase);
        var models = new List<ExtractionModel>();
        foreach (var target in targets.All)
        {
            cancellation.ThrowIfCancellationRequested();

            var hintName = files.Allocate(NameAllocator.ToIdentifier(target.Placement.Interface)) + ".Interface.g.cs";
            models.Add(new ExtractionModelBuilder(target, targets, diagnostics).Build(hintName));
        }

        return new(models.ToEquatableArray(), diagnostics.ToEquatableArray());
    }
}
