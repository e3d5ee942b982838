using Mono.Cecil;
using Mono.Cecil.Cil;
using Understudy.Rewriter.Stubs;

namespace Understudy.Rewriter.Calls;

/// <summary>
/// Points a module's calls to slots at stubs. A stub takes what the call had on the stack, so no instruction is added:
/// branches, handlers and symbols stay valid, and coverage counts no new branch.
/// </summary>
internal sealed class CallRedirector(ModuleDefinition module, Slots slots, StubHost host)
{
    private readonly Dictionary<MethodReference, Slot?> _known = [];

    public void RedirectAll()
    {
        // The list is made first, since the stubs are added to the module, and their own calls must stay.
        var types = module.Types.Where(static type => !IsUnderstudys(type)).SelectMany(WithNested).ToList();
        foreach (var method in types.SelectMany(static type => type.Methods).Where(static method => method.HasBody))
        {
            foreach (var instruction in method.Body.Instructions)
            {
                if (instruction.OpCode.OperandType == OperandType.InlineMethod
                    && instruction.Operand is MethodReference called
                    && SlotOf(called) is { } slot)
                {
                    Redirect(method, instruction, called, slot);
                }
            }
        }
    }

    private static bool IsUnderstudys(TypeDefinition type) =>
        type.Namespace.StartsWith("Understudy.Generated.", StringComparison.Ordinal);

    private static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) =>
        type.HasNestedTypes ? type.NestedTypes.SelectMany(WithNested).Prepend(type) : [type];

    private Slot? SlotOf(MethodReference called) =>
        _known.TryGetValue(called, out var slot) ? slot : _known[called] = slots.Find(called);

    private void Redirect(MethodDefinition caller, Instruction instruction, MethodReference called, Slot slot)
    {
        var previous = instruction.Previous;
        var constraint = previous?.OpCode.Code == Code.Constrained ? (TypeReference)previous.Operand : null;
        if (FormOf(caller, instruction, slot, constraint) is not { } form)
        {
            return;
        }

        // A static method needs neither the prefix nor the receiver that ldvirtftn looks its method up in.
        if (form == CallForm.Constrained || instruction.OpCode.Code == Code.Ldvirtftn)
        {
            (previous!.OpCode, previous.Operand) = (OpCodes.Nop, null);
        }

        var isPointer = instruction.OpCode.Code is Code.Ldftn or Code.Ldvirtftn;
        var stub = host.StubFor(slot, form);
        if (isPointer)
        {
            stub.Impersonate();
        }

        instruction.OpCode = isPointer ? OpCodes.Ldftn : OpCodes.Call;
        instruction.Operand = stub.InPlaceOf(called, constraint);
    }

    /// <summary>Null for a call that stays as it is.</summary>
    private CallForm? FormOf(MethodDefinition caller, Instruction instruction, Slot slot, TypeReference? constraint)
    {
        var (method, code) = (slot.Definition, instruction.OpCode.Code);
        if (constraint is not null)
        {
            return code == Code.Callvirt && CanReach(slot, constraint) ? CallForm.Constrained : null;
        }

        return code switch
        {
            Code.Newobj => CallForm.New,

            // Any other call of a constructor is one constructor's call of the next.
            Code.Call when method.IsConstructor =>
                method.DeclaringType.IsValueType
                    && !(caller.IsConstructor && caller.DeclaringType == method.DeclaringType)
                    ? CallForm.NewInPlace
                    : null,
            Code.Call or Code.Ldftn when method.IsStatic => CallForm.Static,
            Code.Ldvirtftn when instruction.Previous?.OpCode.Code != Code.Dup => null,
            Code.Ldftn or Code.Ldvirtftn or Code.Callvirt when method.DeclaringType.IsValueType => CallForm.Boxed,
            Code.Call or Code.Ldftn => CallForm.Direct,
            Code.Callvirt or Code.Ldvirtftn => CallForm.Virtual,
            _ => null,
        };
    }

    // A ref struct cannot be boxed for the runtime to see what it is.
    private bool CanReach(Slot slot, TypeReference receiver) => receiver switch
    {
        GenericParameter parameter => !parameter.AllowByRefLikeConstraint,
        { IsArray: false } when receiver.Resolve() is { IsValueType: true } structure =>
            slots.Reaches(slot, structure) && !structure.IsRefStruct(),
        _ => true,
    };
}
