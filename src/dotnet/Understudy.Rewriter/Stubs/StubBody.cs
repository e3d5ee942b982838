using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Understudy.Rewriter.Stubs;

/// <summary>Writes what a stub does.</summary>
/// <remarks>
/// <code>
/// if (gate is { } isPatched &amp;&amp; isPatched())
/// {
///     object receiver = this;
///     if (Finder()(receiver) is Hook hook)
///     {
///         var result = hook(receiver, out var isAnswered, ref argument);
///         if (isAnswered) return result;
///     }
/// }
/// return this.Real(argument);
/// </code>
/// The stub makes the real call itself, so the hook needs no access to it, and what it throws passes through nothing.
/// </remarks>
internal sealed class StubBody(StubHost host, Stub stub, FieldDefinition gate, FieldDefinition link)
{
    private readonly ILProcessor _il = stub.Method.Body.GetILProcessor();
    private readonly TypeSystem _system = host.Module.TypeSystem;
    private readonly TypeReference _holder = stub.Holder.Of(stub.Holder.GenericParameters);
    private readonly TypeReference _hook = stub.Hook.Of(stub.Holder.GenericParameters);

    private IEnumerable<ParameterDefinition> Arguments => stub.Method.Parameters.Skip(stub.TakesReceiver ? 1 : 0);

    public void Write()
    {
        var real = _il.Create(OpCodes.Nop);

        WriteGate(real);
        WriteHookCall(real);
        _il.Append(real);
        WriteRealCall();
    }

    private void WriteGate(Instruction real)
    {
        var isPatched = Local(gate.FieldType);

        _il.Emit(OpCodes.Volatile);
        _il.Emit(OpCodes.Ldsfld, gate);
        _il.Emit(OpCodes.Stloc, isPatched);
        _il.Emit(OpCodes.Ldloc, isPatched);
        _il.Emit(OpCodes.Brfalse, real);
        _il.Emit(OpCodes.Ldloc, isPatched);
        _il.Emit(OpCodes.Callvirt, StubHost.InvokeOf(host.GateType));
        _il.Emit(OpCodes.Brfalse, real);
    }

    private void WriteHookCall(Instruction real)
    {
        var (receiver, hook, isAnswered) = (Local(_system.Object), Local(_hook), Local(_system.Boolean));
        var result = stub.Result.MetadataType == MetadataType.Void ? null : Local(stub.Result);

        LoadReceiverAsObject();
        _il.Emit(OpCodes.Stloc, receiver);
        _il.Emit(OpCodes.Call, DeclareFinder().On(_holder));
        _il.Emit(OpCodes.Ldloc, receiver);
        _il.Emit(OpCodes.Callvirt, StubHost.InvokeOf(host.FinderType));
        _il.Emit(OpCodes.Castclass, _hook);
        _il.Emit(OpCodes.Stloc, hook);
        _il.Emit(OpCodes.Ldloc, hook);
        _il.Emit(OpCodes.Brfalse, real);

        _il.Emit(OpCodes.Ldloc, hook);
        _il.Emit(OpCodes.Ldloc, receiver);
        _il.Emit(OpCodes.Ldloca, isAnswered);
        foreach (var argument in Arguments)
        {
            _il.Emit(argument.ParameterType.IsByReference ? OpCodes.Ldarg : OpCodes.Ldarga, argument);
        }

        _il.Emit(OpCodes.Callvirt, stub.Hook.Methods.Single(static method => method.Name == "Invoke").On(_hook));
        if (result is not null)
        {
            _il.Emit(OpCodes.Stloc, result);
        }

        _il.Emit(OpCodes.Ldloc, isAnswered);
        _il.Emit(OpCodes.Brfalse, real);
        WriteReturn(result);
    }

    private void WriteReturn(VariableDefinition? result)
    {
        if (stub.Form == CallForm.NewInPlace)
        {
            _il.Emit(OpCodes.Ldarg_0);
            _il.Emit(OpCodes.Ldloc, result);
            _il.Emit(OpCodes.Stobj, stub.Owner);
        }
        else if (result is not null)
        {
            _il.Emit(OpCodes.Ldloc, result);
        }

        _il.Emit(OpCodes.Ret);
    }

    private void LoadReceiverAsObject()
    {
        if (stub.Form is CallForm.Static or CallForm.New or CallForm.NewInPlace)
        {
            _il.Emit(OpCodes.Ldnull);
        }
        else if (stub.IsOnRefStruct)
        {
            // It cannot be boxed, so its type stands for it.
            _il.Emit(OpCodes.Ldtoken, stub.Owner);
            _il.Emit(OpCodes.Box, host.SystemType("RuntimeTypeHandle", isStruct: true));
        }
        else
        {
            _il.Emit(OpCodes.Ldarg_0);
            if (stub.Method.Parameters[0].ParameterType is ByReferenceType { ElementType: var type })
            {
                _il.Emit(OpCodes.Ldobj, type);
                _il.Emit(OpCodes.Box, type);
            }
        }
    }

    private void WriteRealCall()
    {
        foreach (var parameter in stub.Method.Parameters)
        {
            _il.Emit(OpCodes.Ldarg, parameter);
            if (stub.Form == CallForm.Boxed && parameter.Index == 0)
            {
                _il.Emit(OpCodes.Unbox, stub.Owner);
            }
        }

        if (stub.Form == CallForm.Constrained)
        {
            _il.Emit(OpCodes.Constrained, stub.Holder.GenericParameters.Last());
        }

        _il.Emit(
            stub.Form switch
            {
                CallForm.New => OpCodes.Newobj,
                CallForm.Virtual or CallForm.Constrained => OpCodes.Callvirt,
                _ => OpCodes.Call,
            },
            stub.Real());
        _il.Emit(OpCodes.Ret);
    }

    /// <summary>Declares <c>Finder() => finder ??= link(method, type, hookType, isVirtual)</c>.</summary>
    private MethodDefinition DeclareFinder()
    {
        var type = host.FinderType;
        var field = new FieldDefinition("<finder>", FieldAttributes.Private | FieldAttributes.Static, type);
        var method = new MethodDefinition(
            "<Finder>", MethodAttributes.Private | MethodAttributes.Static, type)
        { NoInlining = true };
        stub.Holder.Fields.Add(field);
        stub.Holder.Methods.Add(method);

        var finder = _holder.IsGenericInstance ? new FieldReference(field.Name, type, _holder) : field;
        var il = method.Body.GetILProcessor();
        var done = il.Create(OpCodes.Ldsfld, finder);

        il.Emit(OpCodes.Ldsfld, finder);
        il.Emit(OpCodes.Brtrue, done);
        il.Emit(OpCodes.Ldsfld, link);
        il.Emit(OpCodes.Ldtoken, stub.Real());
        il.Emit(OpCodes.Ldtoken, stub.Owner);
        il.Emit(OpCodes.Ldtoken, _hook);
        il.Emit(stub.Form is CallForm.Virtual or CallForm.Constrained ? OpCodes.Ldc_I4_1 : OpCodes.Ldc_I4_0);
        il.Emit(OpCodes.Callvirt, StubHost.InvokeOf(host.LinkType));
        il.Emit(OpCodes.Stsfld, finder);
        il.Append(done);
        il.Emit(OpCodes.Ret);

        return method;
    }

    private VariableDefinition Local(TypeReference type)
    {
        var local = new VariableDefinition(type);
        _il.Body.Variables.Add(local);
        _il.Body.InitLocals = true;

        return local;
    }
}
