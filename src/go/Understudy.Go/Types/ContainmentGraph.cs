namespace Understudy.Go.Types;

/// <summary>
/// Which structs embed which by value. A cycle would make a struct of infinite size, so Go rejects it.
/// </summary>
internal sealed class ContainmentGraph
{
    private readonly Dictionary<object, List<NamedType>> _contains = new(ReferenceEqualityComparer.Instance);

    public void Add(Shape outer, Shape inner)
    {
        if (outer.Owner is { } container && inner is { IsPointer: false, Owner: { } contained })
        {
            _contains.TryAdd(container.Declaration!.Syntax, []);
            _contains[container.Declaration.Syntax].Add(contained);
        }
    }

    public void RefuseCycle()
    {
        var cleared = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var onPath = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var path = new List<NamedType>();

        foreach (var start in _contains.Values.SelectMany(types => types))
        {
            for (var next = start; next is not null || path.Count > 0; next = NextUncleared())
            {
                if (next is null)
                {
                    cleared.Add(Key(path[^1]));
                    onPath.Remove(Key(path[^1]));
                    path.RemoveAt(path.Count - 1);
                    continue;
                }

                path.Add(next);
                if (!onPath.Add(Key(next)))
                {
                    throw CycleErrors.Error(next.Declaration!, "embedding", path.ConvertAll(type => type.Name));
                }
            }
        }

        NamedType? NextUncleared() => path is [.., var top]
            ? _contains.GetValueOrDefault(Key(top))?.Find(inner => !cleared.Contains(Key(inner)))
            : null;

        static object Key(NamedType type) => type.Declaration!.Syntax;
    }
}
