using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes what Raise returns: one method for each event.</summary>
internal sealed class RaiserEmitter(MockFile file) : MockPartEmitter(file)
{
    private const string Tasks = "global::System.Threading.Tasks";

    private readonly HashSet<string> _signatures = [];

    public void WriteAll()
    {
        Code.Line();
        HideFromCompletion();
        using var raisers = Code.Block(
            $"public readonly struct {Names.Raisers}({Runtime["MockEngine"]} {Names.Engine}, object {Names.Reply})");

        foreach (var member in Mock.Members)
        {
            if (member is { Handler: { } handler, Operations: [{ IsAlias: false } adder, ..] })
            {
                Code.Annotations(!handler.IsOblivious);
                var name = NameAllocator.Escape(adder.DisplayName);
                Write(TryClaim(name, handler.Parameters) ? name : adder.ControlName, handler, adder);
            }
        }
    }

    private bool TryClaim(string name, IEnumerable<ParameterModel> parameters) =>
        _signatures.Add($"{name}({Signatures.List(parameters.Select(static p => p.Type.Replace("?", "")))})");

    private void Write(string name, MemberModel handler, Operation adder)
    {
        var prefix = ObsoleteIf(adder.IsObsolete) + Signatures.Keywords(adder.Accessibility)
            + (handler.IsUnsafe ? " unsafe " : " ");
        var handlers = $"{Names.Engine}.Handlers<{handler.DeclaringType}>({File.DescriptorOf(adder)})";
        var invoke = $"{Names.Callback}({Signatures.Arguments(handler.Parameters)})";
        var type = handler.Type.TrimEnd('?');
        var isAsync = type is $"{Tasks}.Task" or $"{Tasks}.ValueTask";

        using (Code.Block($"{prefix}{handler.Type} {name}({Signatures.Parameters(handler.Parameters)})"))
        {
            foreach (var parameter in handler.Parameters.Where(static parameter => parameter.RefKind == RefKind.Out))
            {
                Code.Line($"{parameter.Name} = default!;");
            }

            var (result, loop) = (Names.Result, $"foreach (var {Names.Callback} in {handlers})");
            if (type == "void")
            {
                Code.Line($"{loop} {invoke};");
            }
            else if (isAsync)
            {
                var isValueTask = type != $"{Tasks}.Task";
                Code.Line($"var {result} = new {Runtime["List"]}<{Tasks}.Task>();");
                Code.Line($"{loop} {result}.Add({invoke}{(isValueTask ? ".AsTask()" : "")});");
                Code.Line($"return {(isValueTask ? "new" : "")}({Tasks}.Task.WhenAll({result}));");
            }
            else
            {
                Code.Line($"{handler.Type} {result} = default!;");
                Code.Line($"{loop} {result} = {invoke};");
                Code.Line($"return {result};");
            }
        }

        // The usual (sender, e) shape can be raised with the mock as its sender.
        if (handler.Parameters is [{ Type: "object" or "object?", RefKind: RefKind.None }, { IsParams: false } data]
            && TryClaim(name, [data]))
        {
            Code.Line($"{prefix}{handler.Type} {name}({Signatures.Parameter(data)}) => "
                + $"this.{name}({Names.Reply}, {Signatures.Arguments([data])});");
            if (data.Type == "global::System.EventArgs" && TryClaim(name, []))
            {
                Code.Line(
                    $"{prefix}{handler.Type} {name}() => this.{name}({Names.Reply}, global::System.EventArgs.Empty);");
            }
        }
    }
}
