using Microsoft.CodeAnalysis;

namespace Understudy.Generator.Model.Mocks;

/// <summary>Everything needed to write one mock class.</summary>
internal sealed record MockModel
{
    public required string HintName { get; init; }

    public required TypeContainer Container { get; init; }

    public required string Name { get; init; }

    public required Accessibility Accessibility { get; init; }

    public required EquatableArray<TypeParameterModel> TypeParameters { get; init; }

    /// <summary>Whether the user's part of the class has the where clauses already.</summary>
    public required bool HasOwnConstraints { get; init; }

    /// <summary>The mocked type.</summary>
    public required string Target { get; init; }

    /// <summary>The other parts of an <c>AllOf</c>, of which <see cref="Target"/> is the first.</summary>
    public required EquatableArray<string> FurtherInterfaces { get; init; }

    /// <summary>The type that <c>Mock()</c> is called on.</summary>
    public required string Requested { get; init; }

    public required TypeKind TargetKind { get; init; }

    public required bool IsRecord { get; init; }

    public required bool IsOblivious { get; init; }

    /// <inheritdoc cref="MockSite.AllowsRefStructs"/>
    public required bool AllowsRefStructs { get; init; }

    /// <summary>Whether the class must be marked obsolete in order to name its target.</summary>
    public required bool IsObsolete { get; init; }

    /// <summary>Whether the user declared the class, and the generator adds a part to it.</summary>
    public required bool IsDeclared { get; init; }

    /// <summary>Whether classes that the user declared derive from it.</summary>
    public required bool HasHeirs { get; init; }

    /// <summary>Whether other projects can use it.</summary>
    public required bool IsUsedElsewhere { get; init; }

    /// <summary>Whether it gets its state and its control members from the library's <c>InterfaceMock</c>.</summary>
    public required bool InheritsControls { get; init; }

    /// <summary>The class that holds the <c>Mock()</c> extension, if the project calls that.</summary>
    public required string? FactoryClass { get; init; }

    /// <summary>The controls that the mocked type itself gets, as extensions.</summary>
    public required EquatableArray<string> TypeControls { get; init; }

    /// <summary>Whether the mocked type's <c>When</c> must be found before an imported method of that name.</summary>
    public required bool HasGlobalWhen { get; init; }

    public required EquatableArray<MockConstructor> Constructors { get; init; }

    public required EquatableArray<MockedMember> Members { get; init; }

    public required MockNames Names { get; init; }

    public required RuntimeNames Runtime { get; init; }

    /// <summary>
    /// A base class for the overrides, needed when one of them is named like a control member: a class cannot both
    /// override and hide a name.
    /// </summary>
    public required string? OverridesClass { get; init; }

    public required bool OverridesToString { get; init; }

    /// <summary>Whether it could be compiled apart from the project.</summary>
    public bool IsPortable { get; init; }

    /// <summary>The classes of the shared mocks that it returns in Auto mode.</summary>
    public EquatableArray<string> Children { get; init; }

    /// <summary>All that it mocks, as a list of base types.</summary>
    public string Bases => string.Join(", ", FurtherInterfaces.Prepend(Target));

    /// <summary>The operations that have control members of their own.</summary>
    public IEnumerable<Operation> Operations =>
        Members.SelectMany(static member => member.Operations).Where(static operation => !operation.IsAlias);

    /// <summary>Whether tests can write the names of its nested classes, such as <c>StoreMock.FindSetup</c>.</summary>
    public bool HasStableName => IsDeclared || HasHeirs;

    public bool HasStatics => Members.Any(static member => member.Signature.IsStatic);

    public bool HasEvents => Members.Any(static member => member.Signature.Kind == MemberKind.Event);
}

/// <summary>A class that the user declared and added nothing to. It derives from the type's one mock.</summary>
internal sealed record MockHeir(string HintName, TypeContainer Container, string Name, string BaseClass);

/// <summary>A constructor of the mocked class. The mock offers it as it is, and again with a mode in front.</summary>
/// <param name="Signature">The constructor.</param>
/// <param name="IsHandWritten">Whether the user's part of the class already has the one without a mode.</param>
internal sealed record MockConstructor(MemberModel Signature, bool IsHandWritten);

/// <summary>The names that a mock's own code uses, chosen to clash with nothing in the mocked type.</summary>
internal sealed record MockNames(
    string Engine,
    string Members,
    string Statics,
    string Setups,
    string Queries,
    string Raisers,
    string Defaults,
    string Source,
    string Mode,
    string Frame,
    string Reply,
    string Result,
    string Callback,
    string Guard,
    string File,
    string Line,
    string TResult,
    string TValue)
{
    /// <summary>What <c>InterfaceMock</c> calls its engine.</summary>
    public const string InheritedEngine = "Engine";

    public static MockNames From(NameAllocator names, bool inheritsControls) => new(
        names.Allocate(inheritsControls ? InheritedEngine : "_engine"),
        names.Allocate("_members"),
        names.Allocate("_statics"),
        names.Allocate("Setups"),
        names.Allocate("Queries"),
        names.Allocate("Raisers"),
        names.Allocate("DefaultBodies"),
        names.Allocate("_source"),
        names.Allocate("mode"),
        names.Allocate("frame"),
        names.Allocate("reply"),
        names.Allocate("result"),
        names.Allocate("callback"),
        names.Allocate("_"),
        names.Allocate("callerFile"),
        names.Allocate("callerLine"),
        names.Allocate("TReturn"),
        names.Allocate("TMatched"));
}

internal enum ImplementationStyle
{
    Public,
    Explicit,
    Override,
}

/// <summary>A member that the mock implements. Each of its accessors is one operation.</summary>
internal sealed record MockedMember(
    MemberModel Signature,
    ImplementationStyle Style,
    EquatableArray<Operation> Operations)
{
    /// <summary>For a default interface member, the class through which its own body is reached.</summary>
    public string? DefaultBodyClass { get; init; }

    /// <summary>For an event, the signature of its handlers.</summary>
    public MemberModel? Handler { get; init; }
}
