using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the types of an operation's setups, where none of the library's will do.</summary>
internal sealed class SetupClassEmitter(MockFile file, OperationShape shape) : MockPartEmitter(file)
{
    private const string Tasks = "global::System.Threading.Tasks";

    private readonly Operation _operation = shape.Operation;
    private readonly string _typeArguments = Signatures.TypeArguments(shape.Operation.TypeParameters);
    private readonly string _constraints = Signatures.Constraints(shape.Operation.TypeParameters);

    private string Self => _operation.SetupClass + _typeArguments;

    private string Prefix => ObsoleteIf(_operation.IsObsolete) + Signatures.Keywords(_operation.Accessibility);

    private IEnumerable<string> ArgumentTypes => shape.Shown.Select(static entry => entry.Argument.Value.Type);

    public void WriteAll()
    {
        Code.Line();
        Code.Annotations(!_operation.IsOblivious);
        Code.Type($"{Prefix} sealed class {Self} : {BaseClass()}{_constraints}", [.. Shortcuts(), .. TaskCallbacks()]);
        if (shape.NeedsOwnDelegates)
        {
            WriteDelegates();
        }

        if (shape.NeedsOwnInvoker)
        {
            Code.Type(
                $"{ObsoleteIf(_operation.IsObsolete)}private sealed class {_operation.Stem}Invoker{_typeArguments} : "
                    + $"{Runtime["Invoker"]}{_constraints}",
                [.. InvokerMembers()]);
        }
    }

    private void WriteDelegates()
    {
        var parameters = Signatures.List(shape.Shown.Select(
            static entry => $"{Modifier(entry.Argument)}{entry.Argument.Value.Type} {entry.Argument.Name}"));

        Code.Line($"{Prefix} delegate void {Action()}({parameters}){_constraints};");
        Code.Line($"{Prefix} delegate {Names.TResult} {Function(Names.TResult)}({parameters}){_constraints}"
            + (Mock.AllowsRefStructs ? $" where {Names.TResult} : allows ref struct;" : ";"));
    }

    private string BaseClass()
    {
        var result = _operation.Result;
        var asyncAction = Function($"{Tasks}.Task");
        if (result.Value is not { } value)
        {
            return result.Kind == ResultKind.Void
                ? $"{Runtime["CallSetup"]}<{Self}, {Action()}>"
                : $"{Runtime["TaskSetup"]}<{Self}, {Action()}, {asyncAction}>";
        }

        var (kind, type) = value.BareType == "object" ? ("Object", "") : ("", $"{value.Type}, ");

        return result.Kind == ResultKind.Value
            ? $"{Runtime[$"{kind}ResultSetup"]}<{Self}, {type}{Action()}, {Function(value.Type)}>"
            : $"{Runtime[$"{kind}TaskSetup"]}<{Self}, {type}{Action()}, {Function(value.Type)}, {asyncAction}, "
                + $"{Function($"{Tasks}.{result.Kind}<{value.Type}>")}>";
    }

    private string Action() => shape.NeedsOwnDelegates
        ? $"{_operation.Stem}Action{_typeArguments}"
        : Runtime["Action"] + Signatures.Angled(ArgumentTypes);

    private string Function(string result) => shape.NeedsOwnDelegates
        ? $"{_operation.Stem}Function"
            + Signatures.Angled([.. _operation.TypeParameters.Select(static parameter => parameter.Name), result])
        : Runtime["Func"] + Signatures.Angled([.. ArgumentTypes, result]);

    /// <summary>The setup methods that only some members have.</summary>
    private IEnumerable<string> Shortcuts()
    {
        if (_operation.HasBase)
        {
            yield return $"public {Self} CallsBase() => base.DeferToBase();";
        }

        if (shape.NeedsOwnInvoker && shape.Shown.Count > 0)
        {
            yield return $"public {Self} Throws({Function("global::System.Exception")} create) => "
                + "base.ThrowComputed(create);";
        }

        if (_operation.Result is { Kind: ResultKind.Value, Value: { Shape: ValueShape.Span } span })
        {
            yield return $"public {Self} Returns({span.Element}[] array) => base.ReturnSpanOver(array);";
        }

        if (_operation.Result is { Kind: ResultKind.Value, Value: { Shape: ValueShape.CopiedReadOnlySpan } copied })
        {
            yield return $"public {Self} Returns({copied.Declared} content) => base.Returns(content.ToArray());";
        }

        var taken = new NameAllocator([_operation.SetupClass]);
        foreach (var (argument, index) in shape.Shown)
        {
            var (value, bare) = (argument.Value, argument.Name.TrimStart('@'));
            var head = $"public {Self} {taken.Allocate($"Sets{char.ToUpperInvariant(bare[0])}{bare.Substring(1)}")}";

            if (argument.IsWrittenBack && value.Shape != ValueShape.RefStruct)
            {
                yield return $"{head}({value.Type} value) => base.Assign({index}, value);";
            }
            else if (value.IsWritableSpan)
            {
                yield return $"{head}(global::System.ReadOnlySpan<{value.Element}> content) => "
                    + $"base.Fill({index}, content);";
            }
        }
    }

    /// <summary>Without these, a lambda that returns a task is taken as an action, and its task is dropped.</summary>
    private IEnumerable<string> TaskCallbacks()
    {
        if (shape.Shown.Count == 0)
        {
            yield break;
        }

        var task = Names.TResult;
        var (head, body) = ($"public {Self} Does<{task}>({Function(task)} callback", $"base.AddTask<{task}>(callback);");

        // The other two hide the base class's overload even from a lambda that fails their constraints.
        yield return $"public new {Self} Does({Action()} callback) => base.Does(callback);";
        yield return $"{head}) where {task} : {Tasks}.Task{(_operation.IsOblivious ? "" : "?")} => {body}";
        yield return $"{head}, {task} unused = default) "
            + $"where {task} : struct, global::System.IEquatable<{Tasks}.ValueTask> => {body}";
    }

    private IEnumerable<string> InvokerMembers()
    {
        var parameters = $"({Runtime["Delegate"]} {Names.Callback}, {Runtime["CallFrame"]} {Names.Frame})";
        var arguments = Signatures.List(shape.Shown.Select(entry =>
        {
            var (argument, index) = entry;
            var read = !argument.IsWrittenBack ? "Get" : argument.Value.MayBeRefStruct ? "RefToAny" : "Ref";

            return $"{Modifier(argument)}{Names.Frame}.{read}<{argument.Value.Type}>({index})";
        }));

        yield return $"public override void Run{parameters} => (({Action()}){Names.Callback})({arguments});";
        yield return $"public override {Names.TResult} Compute<{Names.TResult}>{parameters} => "
            + $"(({Function(Names.TResult)}){Names.Callback})({arguments});";
    }

    /// <summary>Callbacks take in arguments by value.</summary>
    private static string Modifier(ArgumentModel argument) =>
        argument.IsWrittenBack ? Signatures.ArgumentModifier(argument.RefKind) : "";
}
