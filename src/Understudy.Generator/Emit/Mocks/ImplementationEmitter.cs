using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using static Understudy.Generator.Emit.Mocks.Runtime;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the mocked members. Each hands its arguments to the runtime and returns the reply.</summary>
internal sealed class ImplementationEmitter(MockModel mock, CodeWriter code)
{
    private readonly MockNames _names = mock.Names;

    public void WriteAll()
    {
        foreach (var member in mock.Members)
        {
            Write(member);
        }
    }

    /// <summary>
    /// C# cannot call the default body of an interface member that it implements. So each such member gets a class
    /// that implements everything but that member, on the same mock.
    /// </summary>
    public void WriteDefaultBodies()
    {
        var withDefaults = mock.Members.Where(static member => member.DefaultBodyClass is not null).ToList();
        if (withDefaults.Count == 0)
        {
            return;
        }

        var parameter = $"({Hidden}.MockCore core)";
        code.Line();
        using (code.Block($"private abstract class {_names.Defaults}{parameter} : {mock.Target}"))
        {
            code.Line($"protected readonly {Hidden}.MockCore {_names.Core} = core;");
            WriteExplicitly(mock.Members.Where(static member => member.DefaultBodyClass is null));
        }

        foreach (var member in withDefaults)
        {
            code.Line();
            using (code.Block(
                $"private sealed class {member.DefaultBodyClass}{parameter} : {_names.Defaults}(core), {mock.Target}"))
            {
                WriteExplicitly(withDefaults.Where(other => !ReferenceEquals(other, member)));
            }
        }
    }

    private void WriteExplicitly(IEnumerable<MockedMember> members)
    {
        foreach (var member in members)
        {
            Write(member with { Style = ImplementationStyle.Explicit });
        }
    }

    private void Write(MockedMember member)
    {
        var signature = member.Signature;
        var head = Signatures.Attributes(signature.Attributes) + Modifiers(member)
            + Signatures.Head(
                signature, member.Style == ImplementationStyle.Explicit ? signature.DeclaringType + "." : "")
            + (member.Style == ImplementationStyle.Public
                ? Signatures.Constraints(signature.TypeParameters)
                : Signatures.InheritedConstraints(signature.TypeParameters));

        code.Annotations(!signature.IsOblivious);
        var isOneBody = member.Operations[0].Kind == CallKind.Method
            || signature is { Getter.Attributes.Count: 0, Setter: null };
        if (isOneBody && (member.Operations[0].Kind == CallKind.Method || IsExpression(member.Operations[0])))
        {
            WriteBody(head, member, member.Operations[0]);
            return;
        }

        using (code.Block(head))
        {
            foreach (var operation in member.Operations)
            {
                WriteBody(AccessorHead(member, operation), member, operation);
            }
        }
    }

    private static string Modifiers(MockedMember member) =>
        member.Style switch
        {
            ImplementationStyle.Public => $"{Signatures.Keywords(member.Signature.Accessibility)} ",
            ImplementationStyle.Override =>
                $"{Signatures.Keywords(member.Signature.Accessibility)} override "
                    + $"{(member.Signature.IsRequired ? "required " : "")}",
            _ => member.Signature.IsStatic ? "static " : "",
        }
        + (member.Signature.IsUnsafe ? "unsafe " : "");

    private static string AccessorHead(MockedMember member, Operation operation)
    {
        if (operation.Kind is CallKind.Adder or CallKind.Remover)
        {
            return operation.Kind == CallKind.Adder ? "add" : "remove";
        }

        var accessor = (operation.Kind == CallKind.Getter ? member.Signature.Getter : member.Signature.Setter)!;
        var isNarrower = member.Style == ImplementationStyle.Override
            && accessor.Accessibility != member.Signature.Accessibility;

        return Signatures.Attributes(accessor.Attributes)
            + (isNarrower ? Signatures.Keywords(accessor.Accessibility) + " " : "") + accessor.Keyword;
    }

    private static bool IsExpression(Operation operation) => !operation.HasBase && !NeedsFrame(operation);

    /// <summary>Whether callbacks must reach the caller's own variables.</summary>
    private static bool NeedsFrame(Operation operation) =>
        operation.Arguments.Any(
            static argument => argument.RefKind == RefKind.Out || argument.IsWrittenBack || IsLent(argument));

    private static bool IsLent(ArgumentModel argument) =>
        argument.Value.MayBeRefStruct && (argument.Value.Shape != ValueShape.ReadOnlySpan || argument.IsWrittenBack);

    private void WriteBody(string head, MockedMember member, Operation operation)
    {
        var core = operation.IsStatic ? _names.Statics + ".Current" : _names.Core;
        var arguments = $"[{Signatures.List(operation.Arguments.Select(Boxed))}]";
        var descriptor = $"{operation.SetupClass}{Signatures.TypeArguments(operation.TypeParameters)}.Descriptor";
        var call = $"{core}.Call({descriptor}, {(NeedsFrame(operation) ? _names.Frame : arguments)})";
        if (IsExpression(operation))
        {
            code.Line($"{head} => {Answer(call, operation.Result)};");
            return;
        }

        using var body = code.Block(head);
        foreach (var argument in operation.Arguments.Where(
            static a => a.RefKind == RefKind.Out && (IsLent(a) || !a.IsWrittenBack)))
        {
            code.Line($"{argument.Name} = default!;");
        }

        if (NeedsFrame(operation))
        {
            code.Line($"using var {_names.Frame} = {Hidden}.CallFrame.Of({arguments});");
        }

        if (operation.HasBase && BaseCall(member, operation) is { } baseCall)
        {
            code.Line($"var {_names.Reply} = {call};");
            code.Line($"if ({_names.Reply}.DefersToBase()) " + (operation.Result.Kind == ResultKind.Void
                ? $"{{ {baseCall}; return; }}"
                : $"return {(operation.Result.RefKind == RefKind.None ? "" : "ref ")}{baseCall};"));
            call = _names.Reply;
        }

        WriteReturn(Answer(call, operation.Result), operation);
    }

    private void WriteReturn(string answer, Operation operation)
    {
        var outputs = operation.Arguments.Select((argument, i) => argument.IsWrittenBack
            ? $"{argument.Name} = {Unboxed($"{_names.Frame}.Get", $"{i}", argument.Value)};"
            : null).OfType<string>().ToList();

        var isVoid = operation.Result.Kind == ResultKind.Void;
        var byRef = operation.Result.RefKind == RefKind.None ? "" : "ref ";
        var receiver = isVoid ? "" : outputs.Count == 0 ? "return " : $"{byRef}var {_names.Result} = ";

        code.Line($"{receiver}{answer};");
        outputs.ForEach(code.Line);
        if (!isVoid && outputs.Count > 0)
        {
            code.Line($"return {byRef}{_names.Result};");
        }
    }

    private string? BaseCall(MockedMember member, Operation operation)
    {
        var signature = member.Signature;
        var receiver = member.DefaultBodyClass is { } bodies
            ? $"(({signature.DeclaringType})new {bodies}({_names.Core}))"
            : "base";
        var arguments = Signatures.Arguments(signature.Parameters);
        var access = signature.Kind == MemberKind.Indexer ? $"{receiver}[{arguments}]" : $"{receiver}.{signature.Name}";

        return operation.Kind switch
        {
            CallKind.Method => $"{access}{Signatures.TypeArguments(signature.TypeParameters)}({arguments})",
            CallKind.Getter => access,
            CallKind.Setter when member.DefaultBodyClass is not null && signature.Setter?.Keyword == "init" => null,
            CallKind.Setter => $"{access} = value",
            CallKind.Adder => $"{access} += value",
            _ => $"{access} -= value",
        };
    }

    private static string Boxed(ArgumentModel argument) => argument.Value.Shape switch
    {
        ValueShape.Restricted => "null",
        _ when IsLent(argument) => $"{Hidden}.CallFrame.Lend(in {argument.Name})",
        _ when argument.RefKind == RefKind.Out => "null",
        ValueShape.Pointer => $"(nint){argument.Name}",
        ValueShape.ReadOnlySpan => $"{argument.Name}.ToArray()",
        _ => argument.Value.Declared is "int" or "bool" ? $"{Hidden}.Boxes.Of({argument.Name})" : argument.Name,
    };

    private static string Answer(string reply, ResultModel result) => result switch
    {
        { Kind: ResultKind.Void } => $"{reply}.Void()",
        { Value: null } => $"{reply}.As{result.Kind}()",
        { Kind: not ResultKind.Value } => $"{reply}.As{result.Kind}<{result.Value.Type}>()",
        { RefKind: not RefKind.None } => $"ref {reply}.Ref<{result.Value.Declared}>()",
        _ => Unboxed($"{reply}.Result", "", result.Value),
    };

    private static string Unboxed(string method, string arguments, ValueModel value) => value.Shape switch
    {
        ValueShape.Pointer or ValueShape.Erased => $"({value.Declared}){method}<{value.Type}>({arguments})",
        _ => $"{method}<{value.Declared}>({arguments})",
    };
}
