using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using static Understudy.Generator.Emit.Mocks.Runtime;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Writes what Raise returns: one method for each event.</summary>
internal sealed class RaiserEmitter(MockModel mock, CodeWriter code)
{
    private readonly MockNames _names = mock.Names;
    private readonly HashSet<string> _signatures = [];

    public void WriteAll()
    {
        code.Line();
        using var raisers = code.Block(
            $"{NotBrowsable} public readonly struct {_names.Raisers}({Hidden}.MockCore {_names.Core}, object "
                + $"{_names.Reply})");

        foreach (var member in mock.Members)
        {
            if (member is { Handler: { } handler, Operations: [{ IsAlias: false } adder, ..] })
            {
                code.Annotations(!handler.IsOblivious);
                var name = NameAllocator.Escape(adder.DisplayName);
                Write(TryClaim(name, handler.Parameters) ? name : adder.ControlName, handler, adder);
            }
        }
    }

    private bool TryClaim(string name, IEnumerable<ParameterModel> parameters) =>
        _signatures.Add($"{name}({Signatures.List(parameters.Select(static p => p.Type.Replace("?", "")))})");

    private void Write(string name, MemberModel handler, Operation adder)
    {
        var prefix = (adder.IsObsolete ? Obsolete : "") + Signatures.Keywords(adder.Accessibility)
            + (handler.IsUnsafe ? " unsafe " : " ");
        var handlers = $"{_names.Core}.Handlers<{handler.DeclaringType}>({adder.SetupClass}.Descriptor)";
        var invoke = $"{_names.Callback}({Signatures.Arguments(handler.Parameters)})";
        var type = handler.Type.TrimEnd('?');
        var isAsync = type is $"{Tasks}.Task" or $"{Tasks}.ValueTask";

        using (code.Block($"{prefix}{handler.Type} {name}({Signatures.Parameters(handler.Parameters)})"))
        {
            foreach (var parameter in handler.Parameters.Where(static parameter => parameter.RefKind == RefKind.Out))
            {
                code.Line($"{parameter.Name} = default!;");
            }

            var (result, loop) = (_names.Result, $"foreach (var {_names.Callback} in {handlers})");
            if (type == "void")
            {
                code.Line($"{loop} {invoke};");
            }
            else if (isAsync)
            {
                var isValueTask = type != $"{Tasks}.Task";
                code.Line($"var {result} = new global::System.Collections.Generic.List<{Tasks}.Task>();");
                code.Line($"{loop} {result}.Add({invoke}{(isValueTask ? ".AsTask()" : "")});");
                code.Line($"return {(isValueTask ? "new" : "")}({Tasks}.Task.WhenAll({result}));");
            }
            else
            {
                code.Line($"{handler.Type} {result} = default!;");
                code.Line($"{loop} {result} = {invoke};");
                code.Line($"return {result};");
            }
        }

        // The usual (sender, e) shape can be raised with the mock as its sender.
        if (handler.Parameters is [{ Type: "object" or "object?", RefKind: RefKind.None }, { IsParams: false } data]
            && TryClaim(name, [data]))
        {
            code.Line($"{prefix}{handler.Type} {name}({Signatures.Parameter(data)}) => "
                + $"this.{name}({_names.Reply}, {Signatures.Arguments([data])});");
            if (data.Type == "global::System.EventArgs" && TryClaim(name, []))
            {
                code.Line(
                    $"{prefix}{handler.Type} {name}() => this.{name}({_names.Reply}, global::System.EventArgs.Empty);");
            }
        }
    }
}
