namespace Understudy.Tool.Migration.Analysis;

/// <summary>
/// Disjoint sets of syntax nodes and symbols: what touches the same mocks, and so moves or stays as one.
/// </summary>
internal sealed class MockGroups
{
    private readonly Dictionary<SyntaxNode, Group> _ofNode = [];
    private readonly Dictionary<ISymbol, Group> _ofSymbol = new(SymbolEqualityComparer.Default);

    public Group this[SyntaxNode node] => Find(_ofNode, node);

    public Group this[ISymbol symbol] => Find(_ofSymbol, symbol.Definition());

    private static Group Find<TKey>(Dictionary<TKey, Group> groups, TKey key)
        where TKey : notnull => groups.TryGetValue(key, out var group) ? group.Root : groups[key] = new();
}

/// <summary>One set of <see cref="MockGroups"/>.</summary>
internal sealed class Group
{
    private Group? _parent;

    public List<UseSite> Sites { get; } = [];

    public Group Root => _parent is null ? this : _parent = _parent.Root;

    public void Join(Group other)
    {
        var (large, small) = Root.Sites.Count >= other.Root.Sites.Count ? (Root, other.Root) : (other.Root, Root);
        if (large != small)
        {
            small._parent = large;
            large.Sites.AddRange(small.Sites);
        }
    }
}
