using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>
/// Writes what the runtime knows of each member. Most of it is one string, which costs the compiler nothing.
/// </summary>
internal sealed class DescriptorEmitter(MockFile file) : MockPartEmitter(file)
{
    private string Access => File.HasExtensions ? "internal" : "private";

    public void WriteAll()
    {
        var head = $"{Access} static readonly {Runtime["MockedType"]} {Names.Members} = new(typeof({Mock.Target}),";
        if (File.Shapes.Count == 0)
        {
            Code.Line($"{head} \"\");");
            return;
        }

        Code.Line(head);
        Code.Verbatim("\"\"\"", 1);
        foreach (var shape in File.Shapes)
        {
            Code.Verbatim(Row(shape.Operation), 1);
        }

        WriteOrigins();
        Code.Verbatim("\"\"\");", 1);
        foreach (var shape in File.Shapes)
        {
            WriteDescriptor(shape);
        }
    }

    private void WriteOrigins()
    {
        var operations = Mock.Members.SelectMany(static member => member.Operations).ToList();
        if (operations[0].Origin is not null)
        {
            Code.Verbatim("\"\"\",", 1);
            Code.Verbatim("\"\"\"", 1);
            operations.ForEach(operation => Code.Verbatim($"{operation.Id} {operation.Origin}", 1));
        }
    }

    /// <summary>The library's <c>MemberBuilder</c> reads this.</summary>
    private static string Row(Operation operation)
    {
        (bool Applies, string Word)[] facts =
        [
            (operation.IsStatic, "static"),
            (operation.HasBase, "virtual"),
            (operation.IsDisposePattern, "dispose"),
            (operation.Result.Kind == ResultKind.ValueTask, "valuetask"),
            (operation.Result.Empty?.Kind == EmptyKind.String, "string"),
            (operation.Kind != CallKind.Method, operation.Kind.ToString().ToLowerInvariant()),
        ];

        return string.Concat(facts.Where(static fact => fact.Applies).Select(static fact => fact.Word + " "))
            + $"{operation.DisplayName}({string.Join("; ", operation.Arguments.Select(static a => a.Declaration))})";
    }

    private void WriteDescriptor(OperationShape shape)
    {
        var operation = shape.Operation;
        var isGeneric = operation.TypeParameters.Count > 0;
        if (!isGeneric && !shape.HasTypedFacts)
        {
            return;
        }

        var obsolete = ObsoleteIf(operation.IsObsolete);
        var value = $"{Names.Members}.Describe({operation.Id}){string.Concat(TypedFacts(shape))}.Build()";

        Code.Annotations(!operation.IsOblivious);
        if (isGeneric)
        {
            Code.Type(
                $"{obsolete}{Access} static class {operation.Stem}Descriptor"
                    + Signatures.TypeArguments(operation.TypeParameters) + Signatures.Constraints(operation.TypeParameters),
                [$"public static readonly {Runtime["MockMember"]} Value = {value};"]);
        }
        else
        {
            Code.Line($"{obsolete}{Access} static readonly {Runtime["MockMember"]} {operation.Stem}Descriptor = {value};");
        }
    }

    private IEnumerable<string> TypedFacts(OperationShape shape)
    {
        var operation = shape.Operation;
        if (operation.TypeParameters.Count > 0)
        {
            yield return $".Of({Signatures.List(operation.TypeParameters.Select(static p => $"typeof({p.Name})"))})";
        }

        foreach (var (typeParameter, argument, isDirect, shapesAnswer) in operation.Inferences)
        {
            yield return $".Infers({typeParameter}, from: {argument}"
                + $"{(isDirect ? ", isDirect: true" : "")}{(shapesAnswer ? ", shapesAnswer: true" : "")})";
        }

        yield return operation.Result.Empty switch
        {
            { Kind: EmptyKind.Shared } empty => $".Empty({empty.Code})",
            { Kind: EmptyKind.New } empty => $".EmptyIsNew<{empty.Code}>()",
            { Kind: EmptyKind.Computed } empty => $".EmptyFrom(static () => {empty.Code})",
            _ => "",
        };

        if (operation.Result.Child is { } child)
        {
            yield return $".Child(static {Names.Mode} => new {child}({Names.Mode}))";
        }

        foreach (var element in shape.SpanElements)
        {
            yield return $".SpansOf<{element}>()";
        }

        if (shape.HasSetupClass && operation.Arguments.Count > 0)
        {
            var invoker = shape.NeedsOwnInvoker
                ? $"{operation.Stem}Invoker{Signatures.TypeArguments(operation.TypeParameters)}"
                : Runtime["Invoker"] + Signatures.Angled(shape.Shown.Select(static each => each.Argument.Value.BareType));

            yield return $".CalledBy(new {invoker}())";
        }
    }
}
