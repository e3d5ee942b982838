using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using Understudy.Generator.Model.Mocks.Overloads;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes what When and Expect return, and what Received and Calls return.</summary>
/// <param name="file">The mock's file.</param>
/// <param name="owner">Empty inside the mock; outside it, the mock's type and a dot.</param>
internal sealed class ControlEmitter(MockFile file, string owner = "") : MockPartEmitter(file)
{
    private bool IsExtension => owner.Length > 0;

    /// <summary>The two structs, and the setup and call classes that their members return.</summary>
    public void WriteAll()
    {
        WriteStructs();

        foreach (var shape in File.Shapes)
        {
            if (shape.HasSetupClass)
            {
                new SetupClassEmitter(File, shape).WriteAll();
            }

            if (shape.HasCallClass)
            {
                new CallClassEmitter(File).Write(shape);
            }
        }
    }

    private void WriteStructs()
    {
        WriteStruct(Names.Setups, "SetupSource", ControlUse.Setup, WriteSetup);
        WriteStruct(Names.Queries, "CallQuery", ControlUse.Query, WriteQuery);
    }

    public void WriteExtensions()
    {
        Code.Line();
        using var type = Code.Block($"{ObsoleteIf(Mock.IsObsolete)}internal static class {Mock.Name}_Fallbacks");
        WriteExtension(Names.Setups, ControlUse.Setup, WriteSetup);
        WriteExtension(Names.Queries, ControlUse.Query, WriteQuery);
    }

    /// <summary>The library makes an instance by casting its one field.</summary>
    private void WriteStruct(string name, string source, ControlUse use, Action<OperationShape, ControlOverload> write)
    {
        Code.Line();
        HideFromCompletion();
        using var type = Code.Block($"public readonly struct {name}");
        Code.Line($"private readonly {Runtime[source]} {Names.Source};");
        WriteEach(use, write);
    }

    private void WriteExtension(string name, ControlUse use, Action<OperationShape, ControlOverload> write)
    {
        Code.Annotations(!Mock.IsOblivious);
        using var extension = Code.Block($"extension{Signatures.TypeParameters(Mock.TypeParameters)}"
            + $"({owner}{name} {Names.Source}){Signatures.Constraints(Mock.TypeParameters)}");
        WriteEach(use, write);
    }

    private void WriteEach(ControlUse use, Action<OperationShape, ControlOverload> write)
    {
        foreach (var shape in File.Shapes.Where(shape => shape.Operation.Use.HasFlag(use)))
        {
            // The compiler reports bad arguments against the first overload, and this one takes the most.
            var overloads = shape.Operation.Overloads.Where(overload =>
                File.IsExtension(overload) == IsExtension && (use == ControlUse.Query || !overload.IsOnlyForQueries));
            foreach (var overload in overloads.OrderBy(static each => each.Priority < 0).ThenBy(CountNonMatchers))
            {
                write(shape, overload);
            }
        }
    }

    private string Source(string accessor) =>
        IsExtension ? $"{Runtime["MockEngine"]}.{accessor}({Names.Source})" : Names.Source;

    private static int CountNonMatchers(ControlOverload overload) => overload.Parameters.Count(
        static parameter => parameter.Form is not (ArgumentForm.Matcher or ArgumentForm.Elements));

    private void WriteSetup(OperationShape shape, ControlOverload overload)
    {
        var operation = shape.Operation;
        var signature = new ControlParameters(File, operation, overload);
        var takesCallSite = overload.TakesCallSite && !operation.IsProperty;
        string[] callSite = takesCallSite
            ? [
                $"{Runtime["EndOfArguments"]} {Names.Guard} = default",
                $"[{Runtime["CallerFilePath"]}] string {Names.File} = \"\"",
                $"[{Runtime["CallerLineNumber"]}] int {Names.Line} = 0",
            ]
            : [];

        var type = shape.HasSetupClass
            ? owner + operation.SetupClass + Signatures.TypeArguments(operation.TypeParameters)
            : SharedSetup(operation);
        var arguments = $"{owner}{File.DescriptorOf(operation)}, {signature.Matchers()}"
            + (takesCallSite ? $", {Names.File}, {Names.Line}" : "");

        Write(operation, signature, type, !shape.HasSetupClass, callSite, shape.HasSetupClass
            ? $"{Source("SetupsOf")}.Add(new {type}(), {arguments})"
            : $"new({Source("SetupsOf")}, {arguments})");
    }

    private string SharedSetup(Operation operation)
    {
        var result = operation.Result;
        var name = (result.Kind is ResultKind.Task or ResultKind.ValueTask ? "Async" : "")
            + (result.Value is null ? "ActionSetup" : "FuncSetup");
        var values = operation.Arguments.Select(static argument => argument.Value).Append(result.Value);

        return Runtime[name] + Signatures.Angled(values.OfType<ValueModel>().Select(static value => value.Type));
    }

    private void WriteQuery(OperationShape shape, ControlOverload overload)
    {
        var operation = shape.Operation;
        var signature = new ControlParameters(File, operation, overload);
        var call = shape.HasCallClass && !overload.IsOnlyForQueries
            ? owner + operation.CallClass + Signatures.TypeArguments(operation.TypeParameters)
            : Runtime["RecordedCall"];

        Write(operation, signature, $"{Runtime["IReadOnlyList"]}<{call}>", isTypeAnnotated: false, [],
            $"{Source("QueryOf")}.Run<{call}>({owner}{File.DescriptorOf(operation)}, {signature.Matchers()})");
    }

    private void Write(
        Operation operation, ControlParameters signature, string type, bool isTypeAnnotated, string[] trailing, string body)
    {
        var isIndexer = operation.ControlName == "this";
        var parameters = Signatures.List(signature.Declarations().Concat(trailing));
        var name = NameAllocator.Escape(operation.ControlName);
        var modifiers = ObsoleteIf(operation.IsObsolete)
            + (signature.Priority == 0 ? "" : $"[{Runtime["OverloadResolutionPriority"]}({signature.Priority})] ")
            + (isIndexer ? $"[global::System.Runtime.CompilerServices.IndexerName(\"{Names.Setups}Item\")] " : "")
            + $"{Signatures.Keywords(operation.Accessibility)} {type}";
        var head = (operation.IsProperty ? name
                : isIndexer ? $"this[{parameters}]"
                : $"{name}{Signatures.TypeArguments(signature.TypeParameters)}({parameters})")
            + Signatures.Constraints(signature.TypeParameters);

        // With annotations off, Arg<string> and Arg<string?> both fit either kind of parameter. The types that
        // callbacks get and Returns takes keep theirs.
        var hasOpenParameters = operation.TypeParameters.Count > 0
            || operation.Arguments.Any(static argument => argument.Value.HasReferences);

        Code.Annotations(!operation.IsOblivious && (isTypeAnnotated || !hasOpenParameters));
        if (isTypeAnnotated && hasOpenParameters && !operation.IsOblivious)
        {
            Code.Line(modifiers);
            Code.Annotations(false);
        }
        else
        {
            head = $"{modifiers} {head}";
        }

        var outputs = signature.Outputs().ToList();
        if (outputs.Count == 0)
        {
            Code.Line($"{head} => {body};");
            return;
        }

        using var block = Code.Block(head);
        outputs.ForEach(output => Code.Line($"{output} = default;"));
        Code.Line($"return {body};");
    }
}
