using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>
/// The one mock of each type: those that a project asks for, and those that it needs without asking, such as the
/// results of an Auto mock. A mock has its name before any is built, so that they can refer to each other.
/// </summary>
internal sealed class SharedMocks(Compilation compilation, MockPlacer placer)
{
    private readonly Dictionary<string, SharedMock?> _byType = [];
    private readonly List<SharedMock> _all = [];
    private readonly Queue<SharedMock> _parents = [];

    /// <exception cref="UnmockableException">The type cannot be mocked.</exception>
    public SharedMock Add(INamedTypeSymbol target, bool needsFactory, List<INamedTypeSymbol> heirs)
    {
        var site = placer.PlaceShared(target, needsFactory, heirs);
        var mock = new SharedMock(site, new(site));

        _all.Add(mock);
        _byType[TypePrinter.Identity(target)] = mock;
        return mock;
    }

    /// <summary>The mock that serves a type, which is added if need be.</summary>
    /// <exception cref="UnmockableException">The type cannot be mocked.</exception>
    public SharedMock Demand(ITypeSymbol type)
    {
        var target = type is INamedTypeSymbol { TypeKind: not TypeKind.Error } named
            ? RequestBinder.Normalize(named, isNamed: false, compilation)
            : type;
        if (_byType.TryGetValue(TypePrinter.Identity(target), out var known) && known is not null)
        {
            return known;
        }

        MockValidator.Check(target, null, compilation);
        return Add((INamedTypeSymbol)target, needsFactory: false, []);
    }

    /// <summary>Like <see cref="Demand"/>, but null if the type cannot be mocked.</summary>
    public SharedMock? Find(ITypeSymbol type)
    {
        var key = TypePrinter.Identity(type);
        try
        {
            return _byType.TryGetValue(key, out var known) ? known : Demand(type);
        }
        catch (UnmockableException)
        {
            return _byType[key] = null;
        }
    }

    /// <summary>Lets the mock return mocks, and those too.</summary>
    public void AllowChildren(SharedMock mock)
    {
        if (!mock.HasChildren)
        {
            mock.HasChildren = true;
            _parents.Enqueue(mock);
        }
    }

    /// <summary>The mock that an Auto mock returns for a result of this type, or null.</summary>
    public MockSite? ChildFor(ITypeSymbol result)
    {
        if (Find(result) is not { } child)
        {
            return null;
        }

        AllowChildren(child);
        return child.Site;
    }

    public List<MockModel> BuildAll(CancellationToken cancellation)
    {
        // Parents come first, since building one may add a mock or make another a parent.
        List<MockModel> models = [];
        while (_parents.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            models.Add(BuildParent(_parents.Dequeue()));
        }

        foreach (var mock in _all.Where(static mock => !mock.HasChildren))
        {
            cancellation.ThrowIfCancellationRequested();
            models.Add(mock.Builder.Build(childFor: null) with { IsPortable = mock.Site.IsPortable() });
        }

        return models;
    }

    private MockModel BuildParent(SharedMock parent)
    {
        List<MockSite?> children = [];
        var model = parent.Builder.Build(result =>
        {
            children.Add(ChildFor(result));
            return children[children.Count - 1];
        });

        return model with
        {
            IsPortable = parent.Site.IsPortable(),
            Children = children.OfType<MockSite>().Select(static child => child.Name).Distinct().ToEquatableArray(),
        };
    }
}

internal sealed record SharedMock(MockSite Site, MockModelBuilder Builder)
{
    public bool HasChildren { get; set; }
}
