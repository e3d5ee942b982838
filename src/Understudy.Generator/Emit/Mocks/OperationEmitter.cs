using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using static Understudy.Generator.Emit.Mocks.Runtime;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes the classes that type one operation's setups and its logged calls.</summary>
internal sealed class OperationEmitter(Operation operation, MockNames names, CodeWriter code)
{
    private const int MostFuncParameters = 16;
    private const int MostLibraryInvokerParameters = 4;

    private readonly string _typeArguments = Signatures.TypeArguments(operation.TypeParameters);
    private readonly string _constraints = Signatures.Constraints(operation.TypeParameters);
    private readonly string _obsolete = operation.IsObsolete ? Obsolete : "";
    private readonly string _prefix =
        (operation.IsObsolete ? Obsolete : "") + Signatures.Keywords(operation.Accessibility);

    private readonly List<(ArgumentModel Argument, int Index)> _shown = [.. operation.Arguments
        .Select(static (argument, index) => (argument, index))
        .Where(static entry => entry.argument.Value.Shape != ValueShape.Restricted)];

    private string Self => operation.SetupClass + _typeArguments;

    private bool NeedsOwnDelegates =>
        _shown.Count > MostFuncParameters || _shown.Exists(static entry => entry.Argument.IsWrittenBack);

    private bool NeedsOwnInvoker =>
        NeedsOwnDelegates || _shown.Count > MostLibraryInvokerParameters || _shown.Count != operation.Arguments.Count;

    private bool HasFunction => operation.Result.Kind != ResultKind.Void;

    public static bool HasCallClass(Operation operation) => operation.Arguments.Any(IsLogged);

    public void WriteAll()
    {
        code.Annotations(!operation.IsOblivious);
        code.Type(
            $"{_prefix} sealed class {Self} : {Hidden}.{BaseClass()}{_constraints}",
            [$"internal static readonly {Hidden}.MockMember Descriptor = {Descriptor()};", .. Shortcuts()]);
        if (HasCallClass(operation))
        {
            code.Type(
                $"{_prefix} sealed class {operation.CallClass}{_typeArguments} : {Public}.RecordedCall{_constraints}",
                [.. CallMembers()]);
        }

        if (NeedsOwnDelegates)
        {
            WriteDelegates();
        }

        if (NeedsOwnInvoker)
        {
            code.Type(
                $"{_obsolete}private sealed class {operation.Stem}Invoker{_typeArguments} : "
                    + $"{Hidden}.Invoker{_constraints}",
                [.. InvokerMembers()]);
        }
    }

    private void WriteDelegates()
    {
        var parameters = Signatures.List(_shown.Select(
            static entry => $"{Modifier(entry.Argument)}{entry.Argument.Value.Type} {entry.Argument.Name}"));

        code.Line($"{_prefix} delegate void {Action()}({parameters}){_constraints};");
        if (HasFunction)
        {
            code.Line($"{_prefix} delegate {names.TResult} {Function(names.TResult)}({parameters}){_constraints}"
                + $" where {names.TResult} : allows ref struct;");
        }
    }

    private string BaseClass()
    {
        var result = operation.Result;
        var task = $"{Tasks}.{result.Kind}";
        if (result.Value is not { } value)
        {
            return result.Kind == ResultKind.Void
                ? $"CallSetup<{Self}, {Action()}>"
                : $"TaskSetup<{Self}, {Action()}, {Function($"{Tasks}.Task")}>";
        }

        var (kind, type) = value.BareType == "object" ? ("Object", "") : ("", $"{value.Type}, ");

        return result.Kind == ResultKind.Value
            ? $"{kind}ResultSetup<{Self}, {type}{Action()}, {Function(value.Type)}>"
            : $"{kind}TaskSetup<{Self}, {type}{Action()}, {Function(value.Type)}, {Function($"{Tasks}.Task")}, "
                + $"{Function($"{task}<{value.Type}>")}>";
    }

    private string Action() => NeedsOwnDelegates
        ? $"{operation.Stem}Action{_typeArguments}"
        : $"global::System.Action{Signatures.Angled(_shown.Select(static entry => entry.Argument.Value.Type))}";

    private string Function(string result) => NeedsOwnDelegates
        ? $"{operation.Stem}Function{Signatures.Angled([.. operation.TypeParameters.Select(static p => p.Name), result])}"
        : "global::System.Func"
            + Signatures.Angled([.. _shown.Select(static entry => entry.Argument.Value.Type), result]);

    private string Descriptor()
    {
        var parameters = operation.Arguments.Select(static argument => Literals.Text(argument.Declaration));

        List<string> facts = [];
        void Add(bool applies, string fact) => facts.AddRange(applies ? [fact] : []);
        Add(operation.Kind != CallKind.Method, $"Kind = {Hidden}.MockMemberKind.{operation.Kind}");
        Add(operation.IsStatic, "IsStatic = true");
        Add(operation.HasBase, "HasBase = true");
        Add(operation.IsDisposePattern, "IsDisposePattern = true");
        Add(operation.Result.Kind == ResultKind.ValueTask, "ReturnsValueTask = true");
        Add(operation.Result.Empty is not null, $"Empty = static () => {operation.Result.Empty}");
        Add(operation.Arguments.Count > 0, NeedsOwnInvoker
            ? $"Invoker = new {operation.Stem}Invoker{_typeArguments}()"
            : $"Invoker = new {Hidden}.Invoker"
                + $"{Signatures.Angled(_shown.Select(static entry => entry.Argument.Value.BareType))}()");
        Add(operation.TypeParameters.Count > 0,
            $"TypeArguments = [{Signatures.List(operation.TypeParameters.Select(static p => $"typeof({p.Name})"))}]");

        var spans = operation.Arguments.Select(static argument => argument.Value).Append(operation.Result.Value)
            .Select(static value => value?.Element).Where(static element => element is not (null or "byte" or "char"));

        return $"new {Hidden}.MockMember({operation.Id}, {Literals.Text(operation.DisplayName)}, "
            + $"[{Signatures.List(parameters)}])"
            + (facts.Count == 0 ? "" : $" {{ {Signatures.List(facts)} }}")
            + string.Concat(spans.Distinct().Select(static element => $".UsingSpansOf<{element}>()"));
    }

    /// <summary>The setup methods that only some members have.</summary>
    private IEnumerable<string> Shortcuts()
    {
        if (operation.HasBase)
        {
            yield return $"public {Self} CallsBase() => base.DeferToBase();";
        }

        if (operation.Result is { Kind: ResultKind.Value, Value: { Shape: ValueShape.Span } span })
        {
            yield return $"public {Self} Returns({span.Element}[] array) => base.ReturnSpanOver(array);";
        }

        var taken = new NameAllocator([operation.SetupClass]);
        foreach (var (argument, index) in _shown)
        {
            var (value, bare) = (argument.Value, argument.Name.TrimStart('@'));
            var head = $"public {Self} {taken.Allocate($"Sets{char.ToUpperInvariant(bare[0])}{bare.Substring(1)}")}";

            if (argument.IsWrittenBack && value.Shape != ValueShape.RefStruct)
            {
                yield return $"{head}({value.Type} value) => base.Assign({index}, value);";
            }
            else if (value.Shape == ValueShape.Span)
            {
                yield return $"{head}(global::System.ReadOnlySpan<{value.Element}> content) => "
                    + $"base.Fill({index}, content);";
            }
        }
    }

    private IEnumerable<string> InvokerMembers()
    {
        var parameters = $"(global::System.Delegate {names.Callback}, {Hidden}.CallFrame {names.Frame})";
        var arguments = Signatures.List(_shown.Select(entry =>
        {
            var (argument, index) = entry;
            var read = !argument.IsWrittenBack ? "Get" : argument.Value.MayBeRefStruct ? "RefToAny" : "Ref";

            return $"{Modifier(argument)}{names.Frame}.{read}<{argument.Value.Type}>({index})";
        }));

        yield return $"public override void Run{parameters} => (({Action()}){names.Callback})({arguments});";
        if (HasFunction)
        {
            yield return $"public override {names.TResult} Compute<{names.TResult}>{parameters} => "
                + $"(({Function(names.TResult)}){names.Callback})({arguments});";
        }
    }

    private IEnumerable<string> CallMembers()
    {
        var logged = _shown.Where(static entry => IsLogged(entry.Argument))
            .Select(static entry => (entry.Argument.Name, Type: LoggedType(entry.Argument), entry.Index)).ToList();
        foreach (var (name, type, index) in logged)
        {
            yield return $"public {type} {name} => base.Argument<{type}>({index});";
        }

        if (logged.Count > 1 && !logged.Exists(static entry => entry.Name == "Deconstruct"))
        {
            yield return "public void Deconstruct("
                + $"{Signatures.List(logged.Select(static e => $"out {e.Type} {e.Name}"))}) "
                + $"{{ {string.Concat(logged.Select(static e => $"{e.Name} = this.{e.Name}; "))}}}";
        }
    }

    /// <summary>Callbacks take in arguments by value.</summary>
    private static string Modifier(ArgumentModel argument) =>
        argument.IsWrittenBack ? Signatures.ArgumentModifier(argument.RefKind) : "";

    private static bool IsLogged(ArgumentModel argument) =>
        argument is { RefKind: not RefKind.Out, Value.Shape: not (ValueShape.RefStruct or ValueShape.Restricted) };

    private static string LoggedType(ArgumentModel argument) =>
        argument.Value.Element is { } element ? element + "[]" : argument.Value.Type;
}
