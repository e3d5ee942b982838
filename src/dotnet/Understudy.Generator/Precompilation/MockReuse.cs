using Microsoft.CodeAnalysis;
using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Precompilation;

/// <summary>
/// Leaves out of a build the mocks that are precompiled. One counts as that only if its text is what would be written
/// now, so none can be stale. Any other is compiled with the project, where it hides an older class of its name.
/// </summary>
/// <param name="Remaining">The mocks that the project compiles itself.</param>
/// <param name="Sources">What reaches the others, and the request to precompile, if there is one.</param>
internal sealed record MockReuse(EquatableArray<MockModel> Remaining, EquatableArray<GeneratedSource> Sources)
{
    /// <summary>Less compiles in about the time that a second run of the compiler takes.</summary>
    private const int SizeWorthPrecompiling = 150;

    public static MockReuse Plan(EquatableArray<MockModel> mocks, Compilation project)
    {
        var hashes = MockManifest.Read(project);
        var portable = PortableMocks.Among(mocks);
        var reused = hashes.Count == 0
            ? []
            : PortableMocks.Among(portable.Where(mock => IsPrecompiled(MockEmitter.EmitImplementation(mock))));

        var groups = EntryPointGroup.Of(reused).ToLookup(group => IsPrecompiled(group.Emit()));
        var withoutEntry = groups[false].SelectMany(static group => group.Mocks).ToList();

        List<GeneratedSource> sources = [];
        if (groups[true].Any())
        {
            sources.Add(FactoryEmitter.EmitImports(groups[true].Select(static group => group.Namespace)));
        }

        if (withoutEntry.Count > 0)
        {
            sources.Add(MockEmitter.EmitEntryPoints(withoutEntry[0].Container.Namespace!, withoutEntry));
        }

        if (Size(portable) - Size(reused) + (withoutEntry.Count / 2) >= SizeWorthPrecompiling)
        {
            sources.Add(MockManifest.Due);
        }

        HashSet<string> files = [.. reused.Select(static mock => mock.HintName)];
        return new(mocks.Where(mock => !files.Contains(mock.HintName)).ToEquatableArray(), sources.ToEquatableArray());

        bool IsPrecompiled(GeneratedSource source) => hashes.Contains(MockManifest.Hash(source));
    }

    /// <summary>In members. A class costs the compiler about as much as two.</summary>
    private static int Size(List<MockModel> mocks) => mocks.Sum(static mock => mock.Members.Count + 2);
}
