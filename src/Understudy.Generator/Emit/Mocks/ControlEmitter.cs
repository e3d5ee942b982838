using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using static Understudy.Generator.Emit.Mocks.Runtime;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes what When and Expect return, and what Received and Calls return.</summary>
internal sealed class ControlEmitter(MockModel mock, CodeWriter code)
{
    private readonly MockNames _names = mock.Names;

    public void WriteAll()
    {
        // With annotations off, Arg<string> and Arg<string?> both fit either kind of parameter.
        code.Annotations(false);
        using (code.Block($"{NotBrowsable} public readonly struct {_names.Setups}({Hidden}.MockCore {_names.Core}, "
            + $"{Hidden}.SetupPurpose {_names.Purpose})"))
        {
            WriteEach(WriteSetup);
        }

        using (code.Block($"{NotBrowsable} public readonly struct {_names.Queries}({Hidden}.CallQuery {_names.Core})"))
        {
            WriteEach(WriteQuery);
        }
    }

    private void WriteEach(Action<Operation, ControlOverload> write)
    {
        foreach (var operation in mock.Operations)
        {
            foreach (var overload in operation.Overloads)
            {
                write(operation, overload);
            }
        }
    }

    private void WriteSetup(Operation operation, ControlOverload overload)
    {
        var setup = operation.SetupClass + Signatures.TypeArguments(operation.TypeParameters);
        var takesCallSite = overload.TakesCallSite && !operation.IsProperty;
        string[] callSite = takesCallSite
            ? [
                $"{Hidden}.EndOfArguments {_names.Guard} = default",
                $"[{Compiler}.CallerFilePath] string {_names.File} = \"\"",
                $"[{Compiler}.CallerLineNumber] int {_names.Line} = 0",
            ]
            : [];

        Write(operation, overload, setup, callSite,
            $"{_names.Core}.Add(new {setup}(), {_names.Purpose}, {setup}.Descriptor, {Matchers(operation, overload)}"
            + (takesCallSite ? $", {_names.File}, {_names.Line})" : ")"));
    }

    private void WriteQuery(Operation operation, ControlOverload overload)
    {
        var typeArguments = Signatures.TypeArguments(operation.TypeParameters);
        var call = OperationEmitter.HasCallClass(operation)
            ? operation.CallClass + typeArguments
            : $"{Public}.RecordedCall";

        Write(operation, overload, $"global::System.Collections.Generic.IReadOnlyList<{call}>", [],
            $"{_names.Core}.Run<{call}>({operation.SetupClass}{typeArguments}.Descriptor, "
                + $"{Matchers(operation, overload)})");
    }

    private void Write(Operation operation, ControlOverload overload, string type, string[] trailing, string body)
    {
        var isIndexer = operation.ControlName == "this";
        var parameters = Signatures.List(Parameters(operation, overload).Concat(trailing));
        var name = NameAllocator.Escape(operation.ControlName);
        var head = (operation.IsObsolete ? Obsolete : "")
            + (overload.Priority == 0 ? "" : $"[{Compiler}.OverloadResolutionPriority({overload.Priority})] ")
            + (isIndexer ? $"[{Compiler}.IndexerName(\"{_names.Setups}Item\")] " : "")
            + $"{Signatures.Keywords(operation.Accessibility)} {type} "
            + (operation.IsProperty ? name
                : isIndexer ? $"this[{parameters}]"
                : $"{name}{Signatures.TypeArguments(operation.TypeParameters)}({parameters})")
            + Signatures.Constraints(operation.TypeParameters);

        var outputs = string.Concat(operation.Arguments.Where((_, i) => overload.Forms[i] == ArgumentForm.Out)
            .Select(static argument => $"{argument.Name} = default; "));
        code.Line(outputs.Length == 0 ? $"{head} => {body};" : $"{head} {{ {outputs}return {body}; }}");
    }

    private static IEnumerable<string> Parameters(Operation operation, ControlOverload overload)
    {
        for (var i = 0; i < operation.Arguments.Count; i++)
        {
            var (argument, form) = (operation.Arguments[i], overload.Forms[i]);
            var (name, type) = (argument.Name, argument.Value.BareType);
            var isOptional = argument.DefaultValue is not null && i >= overload.RequiredArguments;
            if (form is not (ArgumentForm.Omitted or ArgumentForm.NoElements))
            {
                yield return form switch
                {
                    ArgumentForm.Out => $"out {type} {name}",
                    ArgumentForm.Elements => $"params {Public}.Arg<{argument.ParamsElement}>[] {name}",
                    ArgumentForm.UntypedElements => $"params {Hidden}.ElementList {name}",
                    ArgumentForm.Whole => $"{type} {name}",

                    // Each of object and Arg<object> converts to the other. "in" makes this one lose the tie.
                    ArgumentForm.Matcher =>
                        $"{(type == "object" ? "in " : "")}{Public}.Arg<{type}> {name}{(isOptional ? " = default" : "")}",
                    ArgumentForm.Untyped => $"object {name}{(isOptional ? " = null" : "")}",
                    _ when argument.ParamsElement is not null => $"params {type} {name}",
                    _ => $"{type} {name}{(isOptional ? " = " + argument.DefaultValue : "")}",
                };
            }
        }
    }

    private static string Matchers(Operation operation, ControlOverload overload) =>
        $"[{Signatures.List(operation.Arguments.Zip(overload.Forms, Matcher))}]";

    private static string Matcher(ArgumentModel argument, ArgumentForm form) => $"{Hidden}.Match." + form switch
    {
        ArgumentForm.Omitted or ArgumentForm.Out => "Any",
        ArgumentForm.NoElements => "NoElements",
        ArgumentForm.Elements or ArgumentForm.UntypedElements => $"Elements({argument.Name})",
        ArgumentForm.Untyped => $"Untyped<{argument.Value.BareType}>({argument.Name})",
        ArgumentForm.Matcher when argument.IsAnyIfOmitted => $"OrAny({argument.Name})",
        ArgumentForm.Matcher when argument.DefaultValue is not (null or "null" or "default") =>
            $"OrDefault<{argument.Value.BareType}>({argument.Name}, {argument.DefaultValue})",
        ArgumentForm.Matcher => $"Of({argument.Name})",
        _ => $"Value({argument.Name})",
    };
}
