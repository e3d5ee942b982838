using Microsoft.CodeAnalysis;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Decides which types an operation needs of its own. The library's generic ones serve the usual rest.</summary>
internal sealed class OperationShape
{
    private const int MostFuncParameters = 16;
    private const int MostSharedParameters = 4;

    public OperationShape(Operation operation, MockModel mock)
    {
        Operation = operation;
        Shown = [.. operation.Arguments.Select(static (argument, index) => (argument, index))
            .Where(static entry => entry.argument.Value.Shape != ValueShape.Restricted)];
        SpanElements = [.. operation.Arguments.Select(static argument => argument.Value).Append(operation.Result.Value)
            .Select(static value => value?.Element).OfType<string>().Distinct()];

        NeedsOwnDelegates = Shown.Count > MostFuncParameters || Shown.Exists(static entry => entry.Argument.IsWrittenBack);
        NeedsOwnInvoker =
            NeedsOwnDelegates || Shown.Count > MostSharedParameters || Shown.Count != operation.Arguments.Count;
        HasSetupClass = operation.Use.HasFlag(ControlUse.Setup)
            && (mock.HasStableName || NeedsOwnInvoker || operation.HasBase || SpanElements.Count > 0
                || operation.Result is { Value.BareType: "object" } or { Kind: ResultKind.ValueTask, Value: not null });
    }

    public Operation Operation { get; }

    /// <summary>The arguments that callbacks get.</summary>
    public List<(ArgumentModel Argument, int Index)> Shown { get; }

    public List<string> SpanElements { get; }

    public bool NeedsOwnDelegates { get; }

    public bool NeedsOwnInvoker { get; }

    public bool HasSetupClass { get; }

    public bool HasCallClass => Operation.Use.HasFlag(ControlUse.Read) && Operation.Arguments.Any(IsLogged);

    /// <summary>Whether its descriptor says more than the table of members can, which is only text.</summary>
    public bool HasTypedFacts =>
        Operation.Result.Empty is { Kind: not EmptyKind.String }
        || Operation.Result.Child is not null
        || SpanElements.Count > 0
        || (HasSetupClass && Operation.Arguments.Count > 0);

    public static bool IsLogged(ArgumentModel argument) =>
        argument is { RefKind: not RefKind.Out, Value.Shape: not (ValueShape.RefStruct or ValueShape.Restricted) };
}
