using Understudy.Generator.Model;
using Understudy.Generator.Model.Mocks;
using Understudy.Generator.Model.Mocks.Overloads;

namespace Understudy.Generator.Emit.Mocks;

/// <summary>Spells the parameters of one control overload, and the matchers that it makes of them.</summary>
internal sealed class ControlParameters(MockFile file, Operation operation, ControlOverload overload)
    : MockPartEmitter(file)
{
    public int Priority => overload.Priority;

    public IEnumerable<TypeParameterModel> TypeParameters => operation.TypeParameters.Concat(
        Positions(ArgumentForm.Struct).Select(index => new TypeParameterModel(StructName(index))
        {
            Constraints = new(["struct", operation.Arguments[index].Value.BareType]),
        }));

    public IEnumerable<string> Outputs() => Positions(ArgumentForm.Out).Select(i => operation.Arguments[i].Name);

    public IEnumerable<string> Declarations()
    {
        var own = overload.Parameters.Select(Declaration).OfType<string>();

        var tags = Positions(ArgumentForm.Struct).Select(index =>
            $"{Runtime["Implementing"]}<{operation.Arguments[index].Value.BareType}> {Names.Guard}is{index} = default");

        return own.Concat(tags);
    }

    public string Matchers() => $"[{Signatures.List(operation.Arguments.Zip(overload.Parameters, Marked))}]";

    private IEnumerable<int> Positions(ArgumentForm form) =>
        Enumerable.Range(0, overload.Parameters.Count).Where(index => overload.Parameters[index].Form == form);

    private string StructName(int index) => $"{Names.TValue}At{index}";

    private string? Declaration(ControlParameter parameter, int index)
    {
        var argument = operation.Arguments[index];
        var (name, type) = (argument.Name, argument.Value.BareType);
        var isOptional = argument.DefaultValue is not null && index >= overload.RequiredArguments;
        var valueType = argument.Value.IsCopied ? argument.Value.Declared : type;
        var (arg, modifier) = (Runtime["Arg"], parameter.LosesTies ? "in " : "");

        return parameter.Form switch
        {
            ArgumentForm.Omitted or ArgumentForm.NoElements => null,
            ArgumentForm.Out => $"out {type} {name}",
            ArgumentForm.Elements => $"params {arg}<{argument.ParamsElement}>[] {name}",
            ArgumentForm.SubtypeElements => $"params {Runtime["IArg"]}<{argument.ParamsElement}>[] {name}",
            ArgumentForm.UntypedElements => $"params {Runtime["ElementList"]} {name}",
            ArgumentForm.Whole => $"{valueType} {name}",
            ArgumentForm.Matcher => $"{modifier}{arg}<{type}> {name}{(isOptional ? " = default" : "")}",
            ArgumentForm.Subtype => $"{modifier}{Runtime["IArg"]}<{type}> {name}",
            ArgumentForm.Struct => $"{modifier}{arg}<{StructName(index)}> {name}",
            ArgumentForm.Underlying or ArgumentForm.Converted => $"{modifier}{arg}<{parameter.MatcherType}> {name}",
            ArgumentForm.Stated => $"{Runtime["Stated"]}<{type}> {name}",
            ArgumentForm.Rest => $"{arg} {name}",
            ArgumentForm.Untyped => $"object {name}{(isOptional ? " = null" : "")}",
            _ when argument.ParamsElement is not null => $"params {valueType} {name}",
            _ => $"{valueType} {name}{(isOptional ? " = " + argument.DefaultValue : "")}",
        };
    }

    private string Marked(ArgumentModel argument, ControlParameter parameter) =>
        argument.ParamsElement is not null
            && parameter.Form is ArgumentForm.Matcher or ArgumentForm.Whole or ArgumentForm.Untyped
            ? $"{Runtime["Matchers"]}.Params({Matcher(argument, parameter)})"
            : Matcher(argument, parameter);

    private string Matcher(ArgumentModel argument, ControlParameter parameter)
    {
        var (name, type) = (argument.Name, argument.Value.BareType);
        var (match, matchers) = (Runtime["Match"], Runtime["Matchers"]);

        return parameter.Form switch
        {
            ArgumentForm.Omitted or ArgumentForm.Out => $"{match}.Any",
            ArgumentForm.NoElements => $"{match}.NoElements",
            ArgumentForm.Elements or ArgumentForm.UntypedElements => $"{match}.Elements({name})",
            ArgumentForm.SubtypeElements => $"{matchers}.Elements({name})",
            ArgumentForm.Untyped => $"{match}.Untyped<{type}>({name})",
            ArgumentForm.Converted => $"{matchers}.Converted<{parameter.MatcherType}, {type}>({name})",
            ArgumentForm.Rest => $"{matchers}.Rest({name})",
            ArgumentForm.Stated => $"{matchers}.Stated({name})",
            ArgumentForm.Matcher when argument.IsAnyIfOmitted => $"{match}.OrAny({name})",
            ArgumentForm.Matcher when argument is { Value.IsCopied: true, DefaultValue: not null } =>
                $"{match}.OrDefault<{type}>({name}, [])",
            ArgumentForm.Matcher when argument.DefaultValue is not (null or "null" or "default") =>
                $"{match}.OrDefault<{type}>({name}, {argument.DefaultValue})",
            ArgumentForm.Matcher or ArgumentForm.Struct or ArgumentForm.Underlying => $"{match}.Of({name})",
            ArgumentForm.Value when parameter.IsOverloadedObject => $"{matchers}.Boxed({name})",
            _ => $"{match}.Value({name}{(argument.Value.IsCopied ? ".ToArray()" : "")})",
        };
    }
}
