namespace Understudy.Generator.Model.Mocks;

/// <summary>Spells the types that generated mocks refer to: by their simple names wherever nothing hides those.</summary>
/// <param name="HasUsings">Whether the mock is in a namespace of ours, into which they can be imported.</param>
/// <param name="Hidden">The names that mean something else inside the mock.</param>
internal sealed record RuntimeNames(bool HasUsings, EquatableArray<string> Hidden)
{
    private static readonly Dictionary<string, string> NamespaceOf = new (string Namespace, string Names)[]
        {
            ("System", "Action Delegate Func Obsolete"),
            ("System.Collections.Generic", "IReadOnlyList List"),
            ("System.ComponentModel", "EditorBrowsable EditorBrowsableState"),
            ("System.Diagnostics", "DebuggerNonUserCode"),
            ("System.Runtime.CompilerServices", "CallerFilePath CallerLineNumber OverloadResolutionPriority"),
            ("Understudy", "Arg IMock MockControl MockMode RecordedCall"),
            ("Understudy.CompilerServices",
                "ActionSetup Arguments AsyncActionSetup AsyncFuncSetup FuncSetup IArg Implementing InterfaceMock "
                + "Matchers MockEngine MockedObject MockedType SetupSource Stated"),
            ("Understudy.Mocking",
                "Boxes CallFrame CallQuery CallSetup ElementList EndOfArguments Invoker Match MockCore MockMember "
                + "ObjectResultSetup ObjectTaskSetup ResultSetup StaticBinding TaskSetup"),
        }
        .SelectMany(static group => group.Names.Split(' ').Select(name => (name, group.Namespace)))
        .ToDictionary(static entry => entry.name, static entry => entry.Namespace);

    /// <summary>For a class in the user's namespace.</summary>
    public static RuntimeNames Qualified { get; } = new(false, default);

    public static IEnumerable<string> Namespaces => NamespaceOf.Values.Distinct();

    public string this[string name] =>
        HasUsings && !Hidden.Contains(name) ? name : $"global::{NamespaceOf[name]}.{name}";

    /// <param name="inScope">Every name that is declared inside the mock.</param>
    public static RuntimeNames Beside(NameAllocator inScope) => new(
        true,
        NamespaceOf.Keys.Where(name => inScope.IsTaken(name) || inScope.IsTaken(name + "Attribute")).ToEquatableArray());
}
