using Microsoft.CodeAnalysis;
using Understudy.Generator.Model.Mocks.Overloads;

namespace Understudy.Generator.Model.Mocks;

/// <summary>The names match the runtime's <c>MockMemberKind</c>.</summary>
internal enum CallKind
{
    Method,
    Getter,
    Setter,
    Adder,
    Remover,
}

/// <summary>One thing that can be called, set up and logged: a method or an accessor.</summary>
internal sealed record Operation
{
    public required int Id { get; init; }

    public required CallKind Kind { get; init; }

    /// <summary>The name in failure messages; "this" for an indexer.</summary>
    public required string DisplayName { get; init; }

    /// <summary>Its name under When, Expect, Received and Calls; "this" if it is an indexer there.</summary>
    public required string ControlName { get; init; }

    /// <summary>What the names of its generated classes start with.</summary>
    public required string Stem { get; init; }

    /// <summary>Whether it shares the setups of an equivalent member, as the two GetEnumerator methods do.</summary>
    public bool IsAlias { get; init; }

    /// <summary>See <see cref="MemberOrigin"/>. Null if the mock is only controlled through its own class.</summary>
    public required string? Origin { get; init; }

    public required bool IsStatic { get; init; }

    public required bool IsOblivious { get; init; }

    public required bool IsObsolete { get; init; }

    public required Accessibility Accessibility { get; init; }

    /// <summary>Whether the mocked type has a body for it that can be called.</summary>
    public required bool HasBase { get; init; }

    /// <summary>Whether it is the protected <c>Dispose(bool)</c>, which finalizers call.</summary>
    public required bool IsDisposePattern { get; init; }

    public required EquatableArray<TypeParameterModel> TypeParameters { get; init; }

    public required EquatableArray<ArgumentModel> Arguments { get; init; }

    public required ResultModel Result { get; init; }

    /// <summary>Which of its controls are generated.</summary>
    public ControlUse Use { get; init; }

    /// <summary>Empty if it has no <see cref="Use"/>.</summary>
    public EquatableArray<ControlOverload> Overloads { get; init; }

    /// <summary>Empty unless a call can leave all its type arguments to the compiler.</summary>
    public EquatableArray<TypeInference> Inferences { get; init; }

    public string SetupClass => Stem + "Setup";

    public string CallClass => Stem + "Call";

    public bool IsProperty => Kind == CallKind.Getter && Arguments.Count == 0;
}

/// <summary>An argument from which the compiler infers a type argument.</summary>
/// <param name="TypeParameter">The type parameter's position.</param>
/// <param name="Argument">The argument's position.</param>
/// <param name="IsDirect">Whether the argument's type is the type parameter itself.</param>
/// <param name="ShapesAnswer">Whether an answer made for one type argument cannot fit another.</param>
internal sealed record TypeInference(int TypeParameter, int Argument, bool IsDirect, bool ShapesAnswer);

/// <summary>How a value gets into and out of an <c>object</c>.</summary>
internal enum ValueShape
{
    Plain,
    Span,
    ReadOnlySpan,
    RefStruct,

    /// <summary>A span on .NET 8, where it cannot be a type argument. Tests see an array.</summary>
    CopiedSpan,

    /// <inheritdoc cref="CopiedSpan"/>
    CopiedReadOnlySpan,

    /// <summary>A type parameter that allows ref structs.</summary>
    MaybeRefStruct,

    /// <summary>Shown to tests as nint.</summary>
    Pointer,

    /// <summary>Shown to tests as object, since it is not accessible enough or cannot be a type argument.</summary>
    Erased,

    /// <summary>
    /// TypedReference and its kin, and most ref structs on .NET 8, which are not shown to tests at all.
    /// </summary>
    Restricted,
}

/// <param name="Shape">How it travels.</param>
/// <param name="Declared">The type in the mocked member.</param>
/// <param name="Type">The type in callbacks and results.</param>
/// <param name="BareType"><paramref name="Type"/> without nullable annotations, for matchers.</param>
/// <param name="Element">The element type of a span.</param>
internal sealed record ValueModel(ValueShape Shape, string Declared, string Type, string BareType, string? Element)
{
    /// <summary>Whether nullable annotations can say anything about it.</summary>
    public bool HasReferences { get; init; }

    public bool MayBeRefStruct =>
        Shape is ValueShape.Span or ValueShape.ReadOnlySpan or ValueShape.RefStruct or ValueShape.MaybeRefStruct;

    public bool IsCopied => Shape is ValueShape.CopiedSpan or ValueShape.CopiedReadOnlySpan;

    public bool IsWritableSpan => Shape is ValueShape.Span or ValueShape.CopiedSpan;

    /// <summary>Text that is equal for values that control members cannot overload on.</summary>
    /// <param name="declared">The type that it was read from.</param>
    public string IdentityOf(ITypeSymbol declared) =>
        Shape is ValueShape.Pointer or ValueShape.Erased or ValueShape.Restricted ? BareType
        : IsCopied ? TypePrinter.Identity(ValueReader.ElementOf(declared)!) + "[]"
        : TypePrinter.Identity(declared);
}

internal sealed record ArgumentModel(string Name, ValueModel Value, RefKind RefKind)
{
    /// <summary>As failure messages show it, such as "out Order order".</summary>
    public required string Declaration { get; init; }

    public string? DefaultValue { get; init; }

    /// <summary>Whether its default says nothing about the calls: it is caller info or a cancellation token.</summary>
    public bool IsAnyIfOmitted { get; init; }

    /// <summary>The element type, if it is a params parameter.</summary>
    public string? ParamsElement { get; init; }

    public bool IsDynamic { get; init; }

    public Volatility Volatility { get; init; }

    public bool IsWrittenBack => RefKind is RefKind.Ref or RefKind.Out && Value.Shape != ValueShape.Restricted;
}

/// <summary>Why an argument may not be the same when it is looked at again.</summary>
internal enum Volatility
{
    None,

    /// <summary>An IEnumerable, which reading may use up.</summary>
    Sequence,

    /// <summary>A logger's state, which may be pooled. The exception and the formatter follow it.</summary>
    LogState,
}

internal enum ResultKind
{
    Void,
    Value,
    Task,
    ValueTask,
}

/// <param name="Kind">How it is returned.</param>
/// <param name="Value">What Returns takes: for a task, what awaiting it gives. Null if there is nothing.</param>
/// <param name="RefKind">Whether it is returned by reference.</param>
/// <param name="Empty">The default, where null would break the member's promise.</param>
internal sealed record ResultModel(ResultKind Kind, ValueModel? Value, RefKind RefKind, EmptyResult? Empty)
{
    public static readonly ResultModel Void = new(ResultKind.Void, null, RefKind.None, null);

    /// <summary>The class of the mock that an Auto mock returns.</summary>
    public string? Child { get; init; }
}

internal enum EmptyKind
{
    String,

    /// <summary>The code is a value that all calls can share.</summary>
    Shared,

    /// <summary>The code is a type, of which each call gets a new instance.</summary>
    New,

    /// <summary>The code is evaluated for each call.</summary>
    Computed,
}

internal sealed record EmptyResult(EmptyKind Kind, string Code = "");
