using Understudy.Generator.Emit.Mocks;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Precompilation;

/// <summary>
/// The extensions of some precompiled mocks, such as <c>Mock()</c>, in a namespace of their own. The compiler chooses
/// among precompiled extensions several times faster, but nothing hides one that is out of date. So a project imports
/// only the groups that are wholly current, and a change to one mock costs it one group.
/// </summary>
internal sealed record EntryPointGroup(string Namespace, IReadOnlyList<MockModel> Mocks)
{
    private const int Groups = 16;

    public static IEnumerable<EntryPointGroup> Of(IEnumerable<MockModel> mocks) => mocks
        .Where(static mock => mock.FactoryClass is not null || mock.TypeControls.Count > 0)
        .GroupBy(static mock => mock.Name.Sum(static letter => letter) % Groups)
        .Select(static same => new EntryPointGroup($"{same.First().Container.Namespace}.Group{same.Key}", [.. same]));

    public GeneratedSource Emit() => MockEmitter.EmitEntryPoints(Namespace, Mocks);
}
