using Mono.Cecil;
using Understudy.Rewriter.Calls;

namespace Understudy.Rewriter.Stubs;

/// <summary>
/// Declares the static method that stands in for one form of call to a slot. It has a class to itself, whose type
/// parameters are those of the slot's type, then those of the slot, and then the type of a constrained receiver.
/// </summary>
internal sealed class Stub
{
    private const MethodAttributes DelegateMember = MethodAttributes.Public | MethodAttributes.HideBySig;

    private readonly StubHost _host;
    private readonly ModuleDefinition _module;
    private readonly Slot _slot;
    private bool _impersonates;

    public Stub(StubHost host, Slot slot, CallForm form, string name)
    {
        (_host, _module, _slot, Form) = (host, host.Module, slot, form);

        Holder = NewType(name, StubHost.StaticClass, _module.TypeSystem.Object);
        Owner = OwnerIn(Holder);
        Result = ResultIn(Holder);
        Method = DeclareMethod();
        Hook = DeclareHook();
        Holder.Methods.Add(Method);
        Holder.NestedTypes.Add(Hook);
    }

    public CallForm Form { get; }

    public TypeDefinition Holder { get; }

    public MethodDefinition Method { get; }

    /// <summary>
    /// The delegate type of the generated hook: <c>(object receiver, out bool isAnswered, ref each argument)</c>.
    /// </summary>
    public TypeDefinition Hook { get; }

    /// <summary>The slot's type.</summary>
    public TypeReference Owner { get; }

    /// <summary>What the hook returns.</summary>
    public TypeReference Result { get; }

    /// <summary>Whether the first parameter comes before the slot's own.</summary>
    public bool TakesReceiver => Form is not (CallForm.Static or CallForm.New);

    public bool IsOnRefStruct => _slot.Definition.DeclaringType.IsRefStruct();

    private int OwnersArity => _slot.Definition.DeclaringType.GenericParameters.Count;

    /// <summary>The slot, as the stub calls it.</summary>
    public MethodReference Real()
    {
        var method = _slot.Reference.On(Owner);
        if (!method.HasGenericParameters)
        {
            return method;
        }

        var generic = new GenericInstanceMethod(method);
        foreach (var parameter in Holder.GenericParameters.Skip(OwnersArity).Take(method.GenericParameters.Count))
        {
            generic.GenericArguments.Add(parameter);
        }

        return generic;
    }

    /// <summary>The stub with the type arguments of one call.</summary>
    public MethodReference InPlaceOf(MethodReference called, TypeReference? constraint)
    {
        List<TypeReference> arguments = [];
        arguments.AddRange((called.DeclaringType as GenericInstanceType)?.GenericArguments ?? []);
        arguments.AddRange((called as GenericInstanceMethod)?.GenericArguments ?? []);
        arguments.AddRange(constraint is null ? [] : [constraint]);

        return Method.On(Holder.Of(arguments));
    }

    /// <summary>
    /// Copies the attributes and defaults that frameworks read from a delegate's method, to bind a route for one.
    /// </summary>
    public void Impersonate()
    {
        if (_impersonates)
        {
            return;
        }

        _impersonates = true;
        CopyAttributes(_slot.Definition, Method);
        foreach (var original in _slot.Definition.Parameters)
        {
            var parameter = Method.Parameters[original.Index + (TakesReceiver ? 1 : 0)];
            CopyAttributes(original, parameter);
            if (original.HasConstant)
            {
                (parameter.Constant, parameter.IsOptional, parameter.HasDefault) =
                    (original.Constant, original.IsOptional, true);
            }
        }
    }

    // The compiler's own attributes describe the body, or may be private to the slot's assembly.
    private void CopyAttributes(ICustomAttributeProvider original, ICustomAttributeProvider copy)
    {
        foreach (var attribute in original.CustomAttributes.Where(static attribute =>
            attribute.AttributeType.Namespace != "System.Runtime.CompilerServices"
            || attribute.AttributeType.Name == "NullableAttribute"))
        {
            if (_slot.Definition.Module.Assembly.Name.Name == _module.Assembly.Name.Name
                || attribute.AttributeType.Resolve() is { IsPublic: true })
            {
                var constructor = _module.ImportReference(attribute.Constructor);
                copy.CustomAttributes.Add(new(constructor, attribute.GetBlob()));
            }
        }
    }

    private MethodDefinition DeclareMethod()
    {
        var name = _slot.Definition.IsConstructor ? "New" : _slot.Definition.Name;
        var result = Form == CallForm.NewInPlace ? _module.TypeSystem.Void : Result;

        // Inlining also keeps it out of stack traces.
        var method = new MethodDefinition(name, MethodAttributes.Assembly | MethodAttributes.Static, result)
        {
            AggressiveInlining = true,
        };

        if (TakesReceiver)
        {
            method.Parameters.Add(new("this", ParameterAttributes.None, Form switch
            {
                CallForm.Constrained => new ByReferenceType(Holder.GenericParameters.Last()),
                CallForm.Boxed => _module.TypeSystem.Object,
                _ => Owner.IsValueType ? new ByReferenceType(Owner) : Owner,
            }));
        }

        foreach (var (type, declared) in ParametersIn(Holder).Zip(_slot.Definition.Parameters, static (t, d) => (t, d)))
        {
            method.Parameters.Add(new(declared.Name, declared.Attributes & ParameterAttributes.Out, type));
        }

        return method;
    }

    private TypeDefinition DeclareHook()
    {
        var system = _module.TypeSystem;
        var hook = NewType("Hook", TypeAttributes.Sealed, _host.SystemType("MulticastDelegate"));

        Add(".ctor", MethodAttributes.SpecialName | MethodAttributes.RTSpecialName, system.Void,
            [system.Object, system.IntPtr]);
        Add("Invoke", MethodAttributes.Virtual | MethodAttributes.NewSlot, ResultIn(hook),
        [
            system.Object,
            new ByReferenceType(system.Boolean),
            .. ParametersIn(hook).Select(static type => type.IsByReference ? type : new ByReferenceType(type)),
        ]);

        return hook;

        void Add(string name, MethodAttributes attributes, TypeReference result, List<TypeReference> parameters)
        {
            var method = new MethodDefinition(name, DelegateMember | attributes, result) { IsRuntime = true };
            parameters.ForEach(type => method.Parameters.Add(new(type)));
            hook.Methods.Add(method);
        }
    }

    private TypeDefinition NewType(string name, TypeAttributes attributes, TypeReference baseType)
    {
        var type = _host.MarkAsGenerated(new("", name, attributes | TypeAttributes.NestedAssembly, baseType));
        var originals =
            _slot.Definition.DeclaringType.GenericParameters.Concat(_slot.Definition.GenericParameters).ToList();

        foreach (var original in originals)
        {
            type.GenericParameters.Add(new($"T{type.GenericParameters.Count}", type)
            {
                Attributes = original.Attributes & ~GenericParameterAttributes.VarianceMask,
            });
        }

        foreach (var (original, parameter) in originals.Zip(type.GenericParameters, static (o, p) => (o, p)))
        {
            foreach (var constraint in original.Constraints)
            {
                parameter.Constraints.Add(new(In(type, constraint.ConstraintType)));
            }
        }

        if (Form == CallForm.Constrained)
        {
            var receiver = new GenericParameter("TReceiver", type);
            type.GenericParameters.Add(receiver);
            if (_slot.Definition.DeclaringType.FullName != "System.Object")
            {
                receiver.Constraints.Add(new(OwnerIn(type)));
            }
        }

        return type;
    }

    private TypeReference OwnerIn(TypeDefinition type)
    {
        var owner = _slot.Reference.DeclaringType.GetElementType();

        // A member's reference does not say what kind of type it is in, and a signature must.
        if (!owner.IsDefinition && _slot.Definition.DeclaringType.IsValueType)
        {
            owner.IsValueType = true;
        }

        return Primitive(owner.FullName) ?? owner.Of(type.GenericParameters.Take(OwnersArity));
    }

    // Signatures have codes of their own for these, and the runtime refuses their names.
    private TypeReference? Primitive(string name) => name switch
    {
        "System.Object" => _module.TypeSystem.Object,
        "System.String" => _module.TypeSystem.String,
        "System.Boolean" => _module.TypeSystem.Boolean,
        "System.Char" => _module.TypeSystem.Char,
        "System.SByte" => _module.TypeSystem.SByte,
        "System.Byte" => _module.TypeSystem.Byte,
        "System.Int16" => _module.TypeSystem.Int16,
        "System.UInt16" => _module.TypeSystem.UInt16,
        "System.Int32" => _module.TypeSystem.Int32,
        "System.UInt32" => _module.TypeSystem.UInt32,
        "System.Int64" => _module.TypeSystem.Int64,
        "System.UInt64" => _module.TypeSystem.UInt64,
        "System.IntPtr" => _module.TypeSystem.IntPtr,
        "System.UIntPtr" => _module.TypeSystem.UIntPtr,
        "System.Single" => _module.TypeSystem.Single,
        "System.Double" => _module.TypeSystem.Double,
        _ => null,
    };

    private TypeReference ResultIn(TypeDefinition type) =>
        _slot.Definition.IsConstructor ? OwnerIn(type) : In(type, _slot.Reference.ReturnType.WithoutModifiers());

    private IEnumerable<TypeReference> ParametersIn(TypeDefinition type) =>
        _slot.Reference.Parameters.Select(parameter => In(type, parameter.ParameterType.WithoutModifiers()));

    private TypeReference In(TypeDefinition type, TypeReference original) => original.Translate(
        _module,
        parameter => type.GenericParameters[
            parameter.Position + (parameter.Type == GenericParameterType.Method ? OwnersArity : 0)]);
}
