using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the mocked members. Each hands its arguments to the runtime and returns the reply.</summary>
internal sealed class ImplementationEmitter(MockFile file) : MockPartEmitter(file)
{
    /// <summary>The engine takes this many arguments without a collection, which compiles faster.</summary>
    private const int MostPlainArguments = 4;

    public void WriteAll()
    {
        foreach (var member in Mock.Members)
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
        var withDefaults = Mock.Members.Where(static member => member.DefaultBodyClass is not null).ToList();
        if (withDefaults.Count == 0)
        {
            return;
        }

        var parameter = $"({Runtime["MockEngine"]} engine)";
        Code.Line();
        using (Code.Block($"private abstract class {Names.Defaults}{parameter} : {Mock.Bases}"))
        {
            Code.Line($"protected readonly {Runtime["MockEngine"]} {Names.Engine} = engine;");
            WriteExplicitly(Mock.Members.Where(static member => member.DefaultBodyClass is null));
        }

        foreach (var member in withDefaults)
        {
            Code.Line();
            using (Code.Block(
                $"private sealed class {member.DefaultBodyClass}{parameter} : {Names.Defaults}(engine), {Mock.Bases}"))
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

        Code.Annotations(!signature.IsOblivious);
        var isOneBody = member.Operations[0].Kind == CallKind.Method
            || signature is { Getter.Attributes.Count: 0, Setter: null };
        if (isOneBody && (member.Operations[0].Kind == CallKind.Method || IsExpression(member.Operations[0])))
        {
            WriteBody(head, member, member.Operations[0]);
            return;
        }

        using (Code.Block(head))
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
            static argument => argument.RefKind == RefKind.Out || argument.IsWrittenBack || IsLent(argument)
                || IsCopiedBack(argument));

    private static bool IsCopiedBack(ArgumentModel argument) =>
        argument is { Value.Shape: ValueShape.CopiedSpan, IsWrittenBack: false };

    private static bool IsLent(ArgumentModel argument) =>
        argument.Value.MayBeRefStruct && (argument.Value.Shape != ValueShape.ReadOnlySpan || argument.IsWrittenBack);

    private void WriteBody(string head, MockedMember member, Operation operation)
    {
        if (IsExpression(operation))
        {
            Code.Line($"{head} => {Answer(Call(operation, Boxed(operation)), operation.Result)};");
            return;
        }

        using var body = Code.Block(head);
        WriteStatements(operation, operation.HasBase ? BaseCall(member, operation) : null);
    }

    /// <summary>Writes the inside of a body.</summary>
    /// <param name="operation">The member.</param>
    /// <param name="baseCall">The expression that runs its own body, if it has one.</param>
    public void WriteStatements(Operation operation, string? baseCall)
    {
        var arguments = Boxed(operation);
        var call = Call(operation, arguments);

        foreach (var sequence in SequencesForBase(operation))
        {
            Code.Line($"{sequence.Name} = {Runtime["Arguments"]}.Replayable({sequence.Name});");
        }

        foreach (var argument in operation.Arguments.Where(
            static a => a.RefKind == RefKind.Out && (IsLent(a) || !a.IsWrittenBack)))
        {
            Code.Line($"{argument.Name} = default!;");
        }

        if (NeedsFrame(operation))
        {
            Code.Line($"{(operation.Arguments.Any(IsLent) ? "using " : "")}var {Names.Frame} = "
                + $"{Runtime["CallFrame"]}.Of([{Signatures.List(arguments)}]);");
        }

        if (baseCall is not null)
        {
            Code.Line($"var {Names.Reply} = {call};");
            WriteDeferral(baseCall, operation);
            call = Names.Reply;
        }

        WriteReturn(Answer(call, operation.Result), operation);
    }

    private string Call(Operation operation, List<string> arguments)
    {
        var engine = operation.IsStatic ? $"new {Runtime["MockEngine"]}({Names.Statics}.Current)" : Names.Engine;
        var descriptor = File.DescriptorOf(operation);

        return NeedsFrame(operation) ? $"{engine}.CallWith({descriptor}, {Names.Frame})"
            : arguments.Count > MostPlainArguments ? $"{engine}.CallWith({descriptor}, [{Signatures.List(arguments)}])"
            : $"{engine}.Call({Signatures.List(arguments.Prepend(descriptor))})";
    }

    private void WriteDeferral(string baseCall, Operation operation)
    {
        using var deferral = Code.Block($"if ({Names.Reply}.DefersToBase())");
        CopiesBack(operation).ForEach(Code.Line);
        foreach (var sequence in SequencesForBase(operation))
        {
            Code.Line($"{sequence.Name} = {Runtime["Arguments"]}.OriginalIfUnread({sequence.Name});");
        }

        if (operation.Result.Kind == ResultKind.Void)
        {
            Code.Line($"{baseCall};");
            Code.Line("return;");
        }
        else
        {
            Code.Line($"return {(operation.Result.RefKind == RefKind.None ? "" : "ref ")}{baseCall};");
        }
    }

    /// <summary>The member's own body must get what the matchers have read of these.</summary>
    private static IEnumerable<ArgumentModel> SequencesForBase(Operation operation) =>
        operation.Arguments.Where(argument => operation.HasBase && argument.Volatility == Volatility.Sequence);

    private List<string> CopiesBack(Operation operation) =>
    [
        .. operation.Arguments.Select((argument, i) =>
            IsCopiedBack(argument) ? $"{Names.Frame}.CopyBack({i}, {argument.Name});" : null).OfType<string>(),
    ];

    private void WriteReturn(string answer, Operation operation)
    {
        var outputs = operation.Arguments.Select((argument, i) => argument.IsWrittenBack
            ? $"{argument.Name} = {Unboxed($"{Names.Frame}.Get", $"{i}", argument.Value)};"
            : null).OfType<string>().Concat(CopiesBack(operation)).ToList();

        var isVoid = operation.Result.Kind == ResultKind.Void;
        var byRef = operation.Result.RefKind == RefKind.None ? "" : "ref ";
        var receiver = isVoid ? "" : outputs.Count == 0 ? "return " : $"{byRef}var {Names.Result} = ";

        Code.Line($"{receiver}{answer};");
        outputs.ForEach(Code.Line);
        if (!isVoid && outputs.Count > 0)
        {
            Code.Line($"return {byRef}{Names.Result};");
        }
    }

    private string? BaseCall(MockedMember member, Operation operation)
    {
        var signature = member.Signature;
        var receiver = member.DefaultBodyClass is { } bodies
            ? $"(({signature.DeclaringType})new {bodies}({Names.Engine}))"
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

    private List<string> Boxed(Operation operation) =>
        [.. operation.Arguments.Select((_, index) => Boxed(operation, index))];

    private string Boxed(Operation operation, int index)
    {
        var argument = operation.Arguments[index];
        var name = argument.Name;

        return argument.Value.Shape switch
        {
            ValueShape.Restricted => "null",
            _ when IsLent(argument) => $"{Runtime["CallFrame"]}.Lend(in {name})",
            _ when argument.RefKind == RefKind.Out => "null",
            ValueShape.Pointer => $"(nint){name}",
            ValueShape.CopiedSpan => $"{Runtime["CallFrame"]}.LendCopy({name})",
            ValueShape.ReadOnlySpan or ValueShape.CopiedReadOnlySpan => $"{name}.ToArray()",
            _ when argument.IsDynamic => $"(object){name}",
            _ when argument.Volatility == Volatility.LogState => $"{Runtime["Arguments"]}.LogState("
                + $"{Signatures.List(operation.Arguments.Skip(index).Take(3).Select(static each => each.Name))})",
            _ when argument.Volatility == Volatility.Sequence && !operation.HasBase =>
                $"{Runtime["Arguments"]}.Replayable({name})",

            // The JIT would not spare the box if the library chose the shared one.
            _ when argument.Value.Declared is "int" or "bool" => $"{Runtime["Boxes"]}.Of({name})",
            _ => name,
        };
    }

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
        _ when value.IsCopied => $"{method}<{value.Type}>({arguments})",
        _ => $"{method}<{value.Declared}>({arguments})",
    };
}
