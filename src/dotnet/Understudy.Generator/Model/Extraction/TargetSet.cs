using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>All that is generated together, so that one interface can extend or mention another.</summary>
internal sealed class TargetSet
{
    private readonly ILookup<ISymbol?, Target> _byDefinition;
    private readonly ILookup<string, Target> _byInterface;
    private readonly Dictionary<Target, Surface> _surfaces = [];

    public TargetSet(Compilation compilation, IEnumerable<Target> targets)
    {
        Compilation = compilation;
        All = [.. targets];
        _byInterface = All.ToLookup(static target => target.Placement.Interface);
        _byDefinition = All
            .Where(static target => !target.Request.TakesStatics && !target.Type.IsObsoleteAsError())
            .ToLookup(static target => (ISymbol?)target.Type.OriginalDefinition, SymbolEqualityComparer.Default);
    }

    public Compilation Compilation { get; }

    public IReadOnlyList<Target> All { get; }

    /// <summary>The target whose interface stands for <paramref name="type"/> in the eyes of another.</summary>
    public Target? Find(INamedTypeSymbol type, Target user) => _byDefinition[type.OriginalDefinition]
        .Where(target => target.Options.Kind == user.Options.Kind && target.Reach.Covers(user.Reach))
        .Where(target => target.Type.IsDefinition || SymbolEqualityComparer.Default.Equals(target.Type, type))
        .OrderBy(static target => target.Type.IsDefinition)
        .ThenBy(target => target != user)
        .FirstOrDefault();

    public bool Generates(INamedTypeSymbol type) => _byInterface[type.Name].Any(target => target.Generates(type));

    public Surface SurfaceOf(Target target)
    {
        if (!_surfaces.TryGetValue(target, out var surface))
        {
            _surfaces[target] = surface = new SurfaceBuilder(target, this).Build();
        }

        return surface;
    }
}
