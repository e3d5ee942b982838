using Microsoft.CodeAnalysis;
using Understudy.Generator.Model;
using Understudy.Generator.Model.Extraction;

namespace Understudy.Generator.Emit.Extraction;

/// <summary>Writes members that pass their calls on.</summary>
internal sealed class ForwardEmitter(ConversionEmitter conversions, CodeWriter code)
{
    private static readonly string[] NotForExplicit = [".OverloadResolutionPriorityAttribute(", ".IndexerNameAttribute("];

    public void Write(Forward forward)
    {
        var member = forward.Signature;
        var isExplicit = forward.Interface is not null;
        var head = isExplicit
            ? Declarations.Unsafe(member) + Signatures.Head(member, forward.Interface + ".")
                + Signatures.InheritedConstraints(member.TypeParameters)
            : $"public {Declarations.Unsafe(member)}{Signatures.Head(member)}"
                + Signatures.Constraints(member.TypeParameters);

        code.Annotations(!member.IsOblivious);
        Declarations.Docs(isExplicit ? [] : ["<inheritdoc/>"], code);
        Declarations.Attributes(
            member.Attributes.Where(text => !(isExplicit && NotForExplicit.Any(text.Contains))), code);

        if (member.Kind == MemberKind.Method)
        {
            WriteBody(head, forward, assignment: null);
            return;
        }

        using var accessors = code.Block(head);
        if (member.Kind == MemberKind.Event)
        {
            WriteBody("add", forward, "+= value");
            WriteBody("remove", forward, "-= value");
        }

        if (member.Getter is { } getter)
        {
            WriteBody(Signatures.Attributes(getter.Attributes) + getter.Keyword, forward, assignment: null);
        }

        if (member.Setter is { } setter)
        {
            var value = conversions.Unwrap(forward.Result, "value");
            WriteBody(Signatures.Attributes(setter.Attributes) + setter.Keyword, forward, $"= {value}");
        }
    }

    private void WriteBody(string head, Forward forward, string? assignment)
    {
        var member = forward.Signature;
        var body = new Body(member);
        var access = Access(forward, body);
        var returns = assignment is null && member.Type != "void";
        var @ref = returns && member.RefKind != RefKind.None ? "ref " : "";
        var call = assignment is null ? @ref + conversions.Wrap(forward.Result, access) : $"{access} {assignment}";

        if (body.Before.Count == 0 && body.After.Count == 0)
        {
            code.Line($"{head} => {call};");
            return;
        }

        var result = body.Locals.Allocate("result");

        using var block = code.Block(head);
        body.Before.ForEach(code.Line);
        code.Line(returns ? $"{Signatures.ReturnModifier(member.RefKind)}var {result} = {call};" : $"{call};");
        body.After.ForEach(code.Line);

        if (returns)
        {
            code.Line($"return {@ref}{result};");
        }
    }

    private string Access(Forward forward, Body body)
    {
        var member = forward.Signature;
        var receiver = forward.Receiver;
        if (forward.BoxedStruct is { } type)
        {
            receiver = body.Locals.Allocate("boxed");
            body.Before.Add($"{forward.Interface} {receiver} = {forward.Receiver};");
            body.After.Add($"{forward.Receiver} = ({type}){receiver};");
        }

        var arguments = Signatures.List(member.Parameters.Select(
            (parameter, i) => Argument(parameter, forward.Arguments.ElementAtOrDefault(i), body)));

        return member.Kind switch
        {
            // A tuple type cannot follow new.
            _ when forward.Constructs && receiver[0] == '(' => $"({receiver})new({arguments})",
            _ when forward.Constructs => $"new {receiver}({arguments})",
            MemberKind.Method =>
                $"{receiver}.{member.Name}{Signatures.TypeArguments(member.TypeParameters)}({arguments})",
            MemberKind.Indexer => $"{receiver}[{arguments}]",
            _ => $"{receiver}.{member.Name}",
        };
    }

    private string Argument(ParameterModel parameter, Conversion? conversion, Body body)
    {
        if (conversion is null)
        {
            return Signatures.Arguments([parameter]);
        }

        // The callee may fill an array, and it gets a copy.
        var isFillable = conversion.Kind == ConversionKind.Array
            && parameter is { IsParams: false, RefKind: RefKind.None };
        if (parameter.RefKind == RefKind.None && !isFillable)
        {
            return conversions.Unwrap(conversion, parameter.Name);
        }

        var local = body.Locals.Allocate(parameter.Name.TrimStart('@') + "Raw");
        body.Before.Add(parameter.RefKind == RefKind.Out
            ? $"{conversion.Raw} {local};"
            : $"{conversion.Raw} {local} = {conversions.Unwrap(conversion, parameter.Name)};");

        if (isFillable)
        {
            body.After.Add(conversions.CopyBack(conversion, local, parameter.Name));
        }
        else if (parameter.RefKind is RefKind.Ref or RefKind.Out)
        {
            body.After.Add($"{parameter.Name} = {conversions.Wrap(conversion, local)};");
        }

        return Signatures.ArgumentModifier(parameter.RefKind) + local;
    }

    /// <summary>The statements around a call.</summary>
    private sealed class Body(MemberModel member)
    {
        public NameAllocator Locals { get; } = new(member.Parameters
            .Select(static parameter => parameter.Name.TrimStart('@'))
            .Concat(member.TypeParameters.Select(static parameter => parameter.Name)));

        public List<string> Before { get; } = [];

        public List<string> After { get; } = [];
    }
}
