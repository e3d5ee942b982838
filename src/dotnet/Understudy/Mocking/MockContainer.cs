using Understudy.CompilerServices;

namespace Understudy;

/// <summary>
/// Creates the class under test with a mock for each constructor parameter, and keeps one instance of each type. The
/// mocks and the constructor calls are generated from the project's uses of <c>Get</c> and <c>Create</c>.
/// </summary>
public sealed class MockContainer
{
    private readonly MockMode _mode;
    private readonly Lock _lock = new();
    private readonly Dictionary<Type, object?> _instances = [];
    private readonly List<IMock> _mocks = [];

    /// <summary>What is being made now, the outermost first.</summary>
    private readonly List<Type> _path = [];
    private Action<IMock>? _configure;

    /// <summary>Creates an empty container.</summary>
    /// <param name="mode">The mode of its mocks.</param>
    public MockContainer(MockMode mode = MockMode.Loose) => _mode = Enum.IsDefined(mode)
        ? mode
        : throw new ArgumentOutOfRangeException(nameof(mode), mode, "Use Strict, Loose, CallBase or Auto.");

    /// <summary>The mocks that it has made or been given so far, oldest first.</summary>
    public IReadOnlyList<IMock> Mocks
    {
        get
        {
            lock (_lock)
            {
                return [.. _mocks];
            }
        }
    }

    /// <summary>Gives this instance from now on, to parameters of exactly this type.</summary>
    public void Use<T>(T instance)
    {
        var mock = MockedObject.Find(instance);

        lock (_lock)
        {
            _instances[typeof(T)] = instance;

            // The compiler infers a mock's own class, which no parameter has.
            if (mock is not null && typeof(T).IsAssignableTo(typeof(IMock)))
            {
                _instances[mock.Core.Target] = mock.Core.Target.IsInstanceOfType(mock)
                    ? mock
                    : throw new UnderstudyException($"Name the delegate type, as in Use<{mock.Core.Name}>(mock).");
            }

            if (mock is not null && !_mocks.Exists(known => ReferenceEquals(known, mock)))
            {
                _mocks.Add(mock);
            }
        }
    }

    /// <summary>
    /// The one instance of a type: what <see cref="Use{T}"/> was given, or else a mock. A class that cannot be mocked is
    /// created.
    /// </summary>
    public T Get<T>()
    {
        lock (_lock)
        {
            if (!_instances.TryGetValue(typeof(T), out var instance))
            {
                _instances[typeof(T)] = instance = Make(typeof(T), isReal: false);
            }

            return (T)instance!;
        }
    }

    /// <summary>Creates a new, real instance, by the longest constructor whose arguments it can all get.</summary>
    public T Create<T>()
        where T : class
    {
        lock (_lock)
        {
            return (T)Make(typeof(T), isReal: true);
        }
    }

    /// <summary>Does something with each mock that it makes from now on, and each that it has.</summary>
    internal void Configure(Action<IMock> configure)
    {
        lock (_lock)
        {
            _configure += configure;
            _mocks.ForEach(configure);
        }
    }

    internal bool CanGet(Type type) => CanGet(type, []);

    private bool CanGet(Type type, Type[] within) =>
        _instances.ContainsKey(type)
        || (!within.Contains(type) && MockCatalog.Find(type) is { } entry
            && (entry.HasMock || Usable(entry, [.. within, type]) is not null));

    private MockCatalog.Constructor? Usable(MockCatalog.Entry entry, Type[] within) =>
        entry.Constructors.Find(constructor => constructor.Needs.All(need => CanGet(need, within)));

    private object Make(Type type, bool isReal)
    {
        // A class may take a mock of its own type, as a decorator does.
        if (_path.Count(outer => outer == type) > 1)
        {
            throw new UnderstudyException(
                $"{TypeNames.Of(type)} needs itself: {Path(type)}. Give the container one of these with Use.");
        }

        var entry = MockCatalog.Find(type);
        if (entry is null || (entry.Constructors.Count == 0 && (isReal || !entry.HasMock)))
        {
            throw Missing(type, entry?.Refusal, isReal);
        }

        _path.Add(type);
        try
        {
            return entry.HasMock && !isReal ? NewMock(entry) : (Usable(entry, []) ?? entry.Constructors[0]).Create(this);
        }
        finally
        {
            _path.RemoveAt(_path.Count - 1);
        }
    }

    private object NewMock(MockCatalog.Entry entry)
    {
        var instance = entry.NewInterfaceMock?.Invoke(_mode) ?? entry.NewClassMock!(this, _mode);
        var mock = MockedObject.AsMock(instance);

        _configure?.Invoke(mock);
        _mocks.Add(mock);
        return instance;
    }

    private UnderstudyException Missing(Type type, string? refusal, bool isReal)
    {
        var name = TypeNames.Of(type);
        var attribute = $"[assembly: MockTypes(typeof({name}))]";

        return new(isReal
            ? $"The container cannot create {name}: no call of a constructor was generated. If it has one that this "
                + $"project can call, add {attribute}."
            : $"The container has no {name}{(_path.Count > 0 ? $" ({Path(type)})" : "")}. Give it one with Use<{name}>(...)"
                + (refusal is not null ? $".\n{Wording.Indent(refusal)}"
                    : _path.Count > 0 ? "."
                    : $", or have a mock generated with {attribute}."));
    }

    private string Path(Type last) =>
        string.Join(" needs ", _path.Distinct().Append(last).Select(static type => TypeNames.Of(type)));
}
