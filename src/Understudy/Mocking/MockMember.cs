using System.ComponentModel;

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
    public Invoker Invoker { get; init; } = new();

    /// <summary>The type arguments of a generic method.</summary>
    public IReadOnlyList<Type> TypeArguments { get; init; } = [];

    internal int Id => id;

    internal string Name => name;

    internal string[] Parameters => parameters;

    internal bool IsSubscription => Kind >= MockMemberKind.Adder;

    /// <summary>
    /// Stands for the member in the log once a call is accounted for, so that marking allocates nothing.
    /// </summary>
    internal AccountedCall Accounted => field ??= new(this);

    /// <summary>Lets spans of <typeparamref name="TElement"/> be copied for matching and logging.</summary>
    public MockMember UsingSpansOf<TElement>()
    {
        Spans.Register<TElement>();
        return this;
    }

    internal string NameOf(int parameter) => parameters[parameter].Split(' ')[^1];

    /// <summary>Whether a setup of this member applies to a call of the other.</summary>
    internal bool Covers(MockMember called) => this == called || (id == called.Id && CoversTypeArguments(called));

    private bool CoversTypeArguments(MockMember called) =>
        TypeArguments.Zip(called.TypeArguments, Wildcards.Covers).All(static covers => covers);
}
