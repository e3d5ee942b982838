using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Extraction;

/// <summary>All that one request generates.</summary>
internal sealed record ExtractionModel
{
    public required string HintName { get; init; }

    public required Placement Placement { get; init; }

    /// <summary>The type that was extracted or adapted.</summary>
    public required string Source { get; init; }

    public required EquatableArray<TypeParameterModel> TypeParameters { get; init; }

    /// <summary>The attributes of every generated type.</summary>
    public required EquatableArray<string> Attributes { get; init; }

    public required InterfaceModel Interface { get; init; }

    public ImplementationModel? Implementation { get; init; }

    public AdapterModel? Adapter { get; init; }

    public FactoryModel? Factory { get; init; }

    public Usings Usings { get; init; }
}

/// <summary>The directives that unresolved names need: before the namespace, and inside it.</summary>
internal readonly record struct Usings(EquatableArray<string> Outer, EquatableArray<string> Inner);

internal sealed record InterfaceModel(
    string FullName,
    EquatableArray<string> Docs,
    EquatableArray<string> Bases,
    EquatableArray<InterfaceMember> Members);

internal sealed record InterfaceMember(MemberModel Signature, EquatableArray<string> Docs, bool Hides = false);

/// <summary>The part that makes a type implement its interface.</summary>
internal sealed record ImplementationModel(
    TypeContainer Container, string Declaration, EquatableArray<Forward> Forwards);

internal sealed record AdapterModel(Accessibility Accessibility, AdapterNames Names, EquatableArray<Forward> Forwards)
{
    public bool HasInstance { get; init; }

    public bool IsValueType { get; init; }

    /// <summary>The adapter of the base class, which this one derives from.</summary>
    public string? Base { get; init; }

    /// <summary>The adapted types that derive from this one, so that each object gets its closest adapter.</summary>
    public EquatableArray<Conversion> Subtypes { get; init; }
}

internal sealed record FactoryModel(InterfaceModel Interface, EquatableArray<Forward> Forwards);

/// <summary>The names of an adapter's own members. <paramref name="Map"/> is the stem of its helpers.</summary>
internal sealed record AdapterNames(string Field, string Property, string Wrap, string Unwrap, string Map)
{
    public static AdapterNames Avoiding(IEnumerable<string> taken)
    {
        var names = new NameAllocator(taken);

        return new(
            names.Allocate("_wrapped"),
            names.Allocate("Wrapped"),
            names.Allocate("Wrap"),
            names.Allocate("Unwrap"),
            names.AllocateStem("Map", [.. Enum.GetNames(typeof(ConversionKind)), "Back"]));
    }
}

/// <summary>A member that passes its call on.</summary>
/// <param name="Signature">As the interface declares it.</param>
/// <param name="Receiver">The object or type that gets the call.</param>
internal sealed record Forward(MemberModel Signature, string Receiver)
{
    /// <summary>The interface to name, if the implementation is explicit.</summary>
    public string? Interface { get; init; }

    /// <summary>Whether the call is to a constructor of the receiver.</summary>
    public bool Constructs { get; init; }

    /// <summary>The receiver's type, if it is a struct that must be boxed for the call and copied back.</summary>
    public string? BoxedStruct { get; init; }

    public Conversion? Result { get; init; }

    /// <summary>One for each parameter.</summary>
    public EquatableArray<Conversion?> Arguments { get; init; }

    public IEnumerable<Conversion> Conversions => Arguments.Append(Result).OfType<Conversion>();
}

internal enum ConversionKind
{
    Instance,
    Nullable,
    Array,
    List,
    Sequence,
    AsyncSequence,
    Task,
    ValueTask,
}

/// <summary>How a type that mentions an adapted one becomes the type that mentions its interface, and back.</summary>
internal sealed record Conversion(ConversionKind Kind, string Raw, string Adapted)
{
    public Conversion? Element { get; init; }

    /// <summary>The adapter's two static methods, for <see cref="ConversionKind.Instance"/>.</summary>
    public (string Wrap, string Unwrap) Methods { get; init; }
}
