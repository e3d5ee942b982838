using System.ComponentModel;

namespace Understudy.CompilerServices;

/// <summary>What the generator has made for types that a running test has only as a <see cref="Type"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MockCatalog
{
    private static readonly MockCatalog Instance = new();

    private readonly Lock _lock = new();
    private readonly Queue<Action<MockCatalog>> _unread = [];
    private readonly Dictionary<Type, Entry> _entries = [];

    private MockCatalog()
    {
    }

    /// <summary>Adds a project's entries, which are read when one is first needed.</summary>
    public static void Register(Action<MockCatalog> fill)
    {
        lock (Instance._lock)
        {
            Instance._unread.Enqueue(fill);
        }
    }

    /// <summary>The argument for an optional parameter.</summary>
    public static T Optional<T>(MockContainer mocks, T omitted)
    {
        ArgumentNullException.ThrowIfNull(mocks);

        return mocks.CanGet(typeof(T)) ? mocks.Get<T>() : omitted;
    }

    /// <summary>Says how an interface is mocked.</summary>
    public void AddInterface(Type type, Func<MockMode, IMock> create) => EntryOf(type).NewInterfaceMock ??= create;

    /// <summary>Says how a class or a delegate is mocked.</summary>
    public void AddClass(Type type, Func<MockContainer, MockMode, object> create) => EntryOf(type).NewClassMock ??= create;

    /// <summary>Says how a real instance is made.</summary>
    /// <param name="type">The class.</param>
    /// <param name="needs">The types of the required parameters.</param>
    /// <param name="create">Calls the constructor.</param>
    public void AddConstructor(Type type, Type[] needs, Func<MockContainer, object> create) =>
        EntryOf(type).Constructors.Add(new(needs, create));

    /// <summary>Says why a type has no mock.</summary>
    public void AddRefusal(Type type, string reason) => EntryOf(type).Refusal = reason;

    internal static Entry? Find(Type type)
    {
        lock (Instance._lock)
        {
            while (Instance._unread.TryDequeue(out var fill))
            {
                fill(Instance);
            }

            return Instance._entries.GetValueOrDefault(type) is { } entry
                ? entry with { Constructors = [.. entry.Constructors] }
                : null;
        }
    }

    private Entry EntryOf(Type type) => _entries.TryGetValue(type, out var entry) ? entry : _entries[type] = new();

    internal sealed record Constructor(Type[] Needs, Func<MockContainer, object> Create);

    internal sealed record Entry
    {
        public Func<MockMode, IMock>? NewInterfaceMock { get; set; }

        public Func<MockContainer, MockMode, object>? NewClassMock { get; set; }

        /// <summary>The best first.</summary>
        public List<Constructor> Constructors { get; init; } = [];

        public string? Refusal { get; set; }

        public bool HasMock => NewInterfaceMock is not null || NewClassMock is not null;
    }
}
