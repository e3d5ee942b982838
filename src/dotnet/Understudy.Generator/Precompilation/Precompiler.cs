using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Precompilation;

/// <summary>
/// Generates the assembly of a project's precompiled mocks. The compiler is given the project's references, and its
/// sources as additional files. From those the project is put together again, so that its mocks come out as its own
/// build would write them.
/// </summary>
internal static class Precompiler
{
    public static ImmutableArray<GeneratedSource> Run(
        ImmutableArray<AdditionalText> files,
        Compilation compilation,
        ParseOptions options,
        CancellationToken cancellation)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(
            file.GetText(cancellation)?.ToString() ?? "", (CSharpParseOptions)options, file.Path, null, cancellation))
            .ToList();
        var name = compilation.AssemblyName!;
        var project = compilation.WithAssemblyName(name.Remove(name.Length - Portability.AssemblySuffix.Length))
            .AddSyntaxTrees(trees);

        var requests = trees.SelectMany(tree => tree.GetRoot(cancellation).DescendantNodes()).Where(MockRequest.MayBe);
        var mocks = MockDiscovery.Run([.. requests], project, default, isBuild: true, cancellation).Mocks;
        var portable = PortableMocks.Among(mocks);
        List<GeneratedSource> sources =
        [
            .. portable.Select(MockEmitter.EmitImplementation),
            .. EntryPointGroup.Of(portable).Select(static group => group.Emit()),
        ];

        return [.. sources, MockManifest.Write(sources, project)];
    }
}
