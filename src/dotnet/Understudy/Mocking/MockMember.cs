using System.ComponentModel;
using Understudy.CompilerServices;

namespace Understudy.Mocking;

/// <summary>What a <see cref="MockMember"/> is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum MockMemberKind
{
    /// <summary>A method or an operator.</summary>
    Method,

    /// <summary>The getter of a property or an indexer.</summary>
    Getter,

    /// <summary>The setter of a property or an indexer.</summary>
    Setter,

    /// <summary>Subscribing to an event.</summary>
    Adder,

    /// <summary>Unsubscribing from an event.</summary>
    Remover,
}

/// <summary>Describes a mocked method or accessor. A generic method has one for each instantiation.</summary>
/// <param name="id">Its number within the mock.</param>
/// <param name="name">Its name; "this" for an indexer.</param>
/// <param name="parameters">Its parameters, each like "out Order order".</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MockMember(int id, string name, string[] parameters)
{
    private Invoker _invoker = Invoker.WithoutArguments;

    /// <summary>What it is.</summary>
    public MockMemberKind Kind { get; init; }

    /// <summary>Whether it is static.</summary>
    public bool IsStatic { get; init; }

    /// <summary>Whether the mocked type has a body for it.</summary>
    public bool HasBase { get; init; }

    /// <summary>Whether it is the protected <c>Dispose(bool)</c>.</summary>
    public bool IsDisposePattern { get; init; }

    /// <summary>Whether it returns a ValueTask.</summary>
    public bool ReturnsValueTask { get; init; }

    /// <summary>Makes its default result, where that is not <c>default</c>.</summary>
    public Func<object?>? Empty { get; init; }

    /// <summary>Calls the callbacks that take its parameters.</summary>
    public Invoker Invoker
    {
        get => Original?._invoker ?? _invoker;
        init => _invoker = value;
    }

    /// <summary>The type arguments of a generic method.</summary>
    public IReadOnlyList<Type> TypeArguments { get; init; } = [];

    /// <summary>Empty unless a call can leave all type arguments to the compiler.</summary>
    internal TypeInference[] Inferences { get; init; } = [];

    /// <summary>Makes a mock of its result, where that is an interface and the mock may be an Auto one.</summary>
    internal Func<MockMode, IMock>? NewChild { get; init; }

    /// <summary>The members among which it is numbered.</summary>
    internal MockedType? Table { get; init; }

    internal int Id => id;

    internal string Name => name;

    internal string[] Parameters => parameters;

    internal bool IsSubscription => Kind >= MockMemberKind.Adder;

    /// <summary>
    /// Stands for the member in the log once a call is accounted for, so that marking allocates nothing.
    /// </summary>
    internal AccountedCall Accounted => field ??= new(this);

    private MockMember? Original { get; init; }

    /// <summary>Lets spans of <typeparamref name="TElement"/> be copied for matching and logging.</summary>
    public MockMember UsingSpansOf<TElement>()
    {
        Spans.Register<TElement>();
        return this;
    }

    /// <summary>The same, for setups and checks on a mock whose class gives it another number.</summary>
    internal MockMember NumberedAs(int number) => new(number, name, parameters)
    {
        Original = this,
        Kind = Kind,
        IsStatic = IsStatic,
        HasBase = HasBase,
        ReturnsValueTask = ReturnsValueTask,
        TypeArguments = TypeArguments,
        Inferences = Inferences,
    };

    internal string NameOf(int parameter) => parameters[parameter].Split(' ')[^1];

    internal string TypeOf(int parameter) => parameters[parameter][..parameters[parameter].LastIndexOf(' ')];

    internal void UseInvoker<TInvoker>()
        where TInvoker : Invoker, new()
    {
        if (_invoker == Invoker.WithoutArguments)
        {
            _invoker = new TInvoker();
        }
    }
}
