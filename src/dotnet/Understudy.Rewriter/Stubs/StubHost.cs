using Mono.Cecil;
using Understudy.Rewriter.Calls;

namespace Understudy.Rewriter.Stubs;

/// <summary>
/// The one class that is added to a module. It holds the stubs, and two fields for each slot, which the runtime sets
/// by reflection. So a rewritten assembly refers to neither Understudy nor the tests, and runs without them.
/// </summary>
internal sealed class StubHost
{
    public const TypeAttributes StaticClass =
        TypeAttributes.Abstract | TypeAttributes.Sealed | TypeAttributes.BeforeFieldInit;

    private readonly Dictionary<(string Slot, CallForm Form), Stub> _stubs = [];
    private readonly Dictionary<string, (FieldDefinition Gate, FieldDefinition Link)> _fields = [];
    private readonly TypeDefinition _class;

    public StubHost(ModuleDefinition module, string name)
    {
        Module = module;
        _class = MarkAsGenerated(new("", name, StaticClass, module.TypeSystem.Object));

        GateType = Func(module.TypeSystem.Boolean);
        FinderType = Func(module.TypeSystem.Object, SystemType("Delegate"));

        var typeHandle = SystemType("RuntimeTypeHandle", isStruct: true);
        LinkType = Func(
            SystemType("RuntimeMethodHandle", isStruct: true), typeHandle, typeHandle, module.TypeSystem.Boolean,
                FinderType);
    }

    public ModuleDefinition Module { get; }

    /// <summary>
    /// Tells whether the calling flow has a patch for the slot. Its field is null while no test has one.
    /// </summary>
    public GenericInstanceType GateType { get; }

    /// <summary>Gives the hook for a receiver, or null.</summary>
    public GenericInstanceType FinderType { get; }

    /// <summary>
    /// Makes a stub's finder from the method, its type, the hook's type and whether the call is virtual.
    /// </summary>
    public GenericInstanceType LinkType { get; }

    /// <summary>The slots that have a stub.</summary>
    public IReadOnlyCollection<string> Called => _fields.Keys;

    public void AddToModule() => Module.Types.Add(_class);

    public Stub StubFor(Slot slot, CallForm form)
    {
        if (!_stubs.TryGetValue((slot.Id, form), out var stub))
        {
            if (!_fields.TryGetValue(slot.Id, out var fields))
            {
                _fields[slot.Id] = fields =
                    (AddField("gate " + slot.Id, GateType), AddField("link " + slot.Id, LinkType));
            }

            _stubs[(slot.Id, form)] = stub = new(this, slot, form, $"<{_stubs.Count}>");
            _class.NestedTypes.Add(stub.Holder);
            new StubBody(this, stub, fields.Gate, fields.Link).Write();
        }

        return stub;
    }

    public TypeReference SystemType(string name, bool isStruct = false, string space = "System") =>
        new(space, name, Module, Module.TypeSystem.CoreLibrary, isStruct);

    /// <summary>Tools that list an assembly's types leave out those with this mark.</summary>
    public TypeDefinition MarkAsGenerated(TypeDefinition type)
    {
        var attribute = SystemType("CompilerGeneratedAttribute", space: "System.Runtime.CompilerServices");
        type.CustomAttributes.Add(new(CecilReferences.Method(attribute, ".ctor", Module.TypeSystem.Void)));

        return type;
    }

    public static MethodReference InvokeOf(GenericInstanceType function)
    {
        var types = function.ElementType.GenericParameters;

        return CecilReferences.Method(function, "Invoke", types[types.Count - 1], types.Take(types.Count - 1));
    }

    private GenericInstanceType Func(params TypeReference[] types)
    {
        var function = SystemType($"Func`{types.Length}");
        foreach (var _ in types)
        {
            function.GenericParameters.Add(new(function));
        }

        return (GenericInstanceType)function.Of(types);
    }

    private FieldDefinition AddField(string name, TypeReference type)
    {
        var field = new FieldDefinition(name, FieldAttributes.Assembly | FieldAttributes.Static, type);
        _class.Fields.Add(field);

        return field;
    }
}
