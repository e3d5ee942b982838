using System.ComponentModel;
using Understudy.Mocking;

namespace Understudy.CompilerServices;

/// <summary>
/// Makes a <see cref="MockMember"/> of a line such as <c>virtual setter this(int index; string value)</c>, and of the
/// facts that only code can state.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemberBuilder
{
    private readonly MockedType _table;
    private readonly int _id;
    private readonly string _row;
    private readonly List<TypeInference> _inferences = [];
    private Type[] _typeArguments = [];
    private Func<object?>? _empty;
    private Func<MockMode, IMock>? _newChild;
    private Invoker _invoker = Invoker.WithoutArguments;

    internal MemberBuilder(MockedType table, int id, string row) => (_table, _id, _row) = (table, id, row);

    /// <summary>Gives a generic method its type arguments.</summary>
    public MemberBuilder Of(params Type[] typeArguments)
    {
        _typeArguments = typeArguments;
        return this;
    }

    /// <summary>Says that the compiler infers a type argument from an argument.</summary>
    /// <param name="typeArgument">The type argument's position.</param>
    /// <param name="from">The argument's position.</param>
    /// <param name="isDirect">Whether the argument has that very type.</param>
    /// <param name="shapesAnswer">Whether an answer made for one type argument cannot fit another.</param>
    public MemberBuilder Infers(int typeArgument, int from, bool isDirect = false, bool shapesAnswer = false)
    {
        _inferences.Add(new(typeArgument, from, isDirect, shapesAnswer));
        return this;
    }

    /// <summary>Gives it a default result that all calls share.</summary>
    public MemberBuilder Empty(object result) => EmptyFrom(() => result);

    /// <summary>Gives it a default result that is new for each call.</summary>
    public MemberBuilder EmptyIsNew<T>()
        where T : new() => EmptyFrom(static () => new T());

    /// <summary>Gives it a default result that is made for each call.</summary>
    public MemberBuilder EmptyFrom(Func<object?> create)
    {
        _empty = create;
        return this;
    }

    /// <summary>Says how an Auto mock makes its result.</summary>
    public MemberBuilder Child(Func<MockMode, IMock> create)
    {
        _newChild = create;
        return this;
    }

    /// <summary>Lets spans of <typeparamref name="TElement"/> be copied for matching and logging.</summary>
    public MemberBuilder SpansOf<TElement>()
    {
        Spans.Register<TElement>();
        return this;
    }

    /// <summary>Says how its callbacks are called.</summary>
    public MemberBuilder CalledBy(Invoker invoker)
    {
        _invoker = invoker;
        return this;
    }

    /// <summary>Makes the member.</summary>
    public MockMember Build()
    {
        var open = _row.IndexOf('(');
        var words = _row[..open].Split(' ');
        var parameters = _row[(open + 1).._row.LastIndexOf(')')].Split("; ", StringSplitOptions.RemoveEmptyEntries);

        bool Says(string word) => Array.IndexOf(words, word, 0, words.Length - 1) >= 0;

        return new(_id, words[^1], parameters)
        {
            Table = _table,
            Kind = Says("getter") ? MockMemberKind.Getter
                : Says("setter") ? MockMemberKind.Setter
                : Says("adder") ? MockMemberKind.Adder
                : Says("remover") ? MockMemberKind.Remover
                : MockMemberKind.Method,
            IsStatic = Says("static"),
            HasBase = Says("virtual"),
            IsDisposePattern = Says("dispose"),
            ReturnsValueTask = Says("valuetask"),
            Empty = Says("string") ? static () => "" : _empty,
            NewChild = _newChild,
            Invoker = _invoker,
            TypeArguments = _typeArguments,
            Inferences = [.. _inferences],
        };
    }
}
