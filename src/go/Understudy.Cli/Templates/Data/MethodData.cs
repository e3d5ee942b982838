using Understudy.Cli.Templates.Language;
using Understudy.Go.Extraction;
using Understudy.Go.Generation;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Types;

namespace Understudy.Cli.Templates.Data;

/// <summary>A method as a template sees it. Making one registers the imports that its signature needs.</summary>
internal sealed class MethodData
{
    private readonly NumberedNames _scope;
    private readonly List<ParameterData> _parameters;
    private readonly List<ParameterData> _results;

    private MethodData(SpelledMethod method, RenderSubject subject, ImportRegistry imports)
    {
        _scope = imports.NewScope();

        var names = new MatryerNames(imports.Destination);
        var text = new TypeText(subject.TypeParameters, package => _scope.Add(imports.QualifierOf(package)));
        var (written, declared) = (method.Signature, method.Declared);

        // mockery asks for each name twice: as it meets the parameter, and once it has seen the whole signature.
        var parameters = Meet(written.Parameters, declared.Parameters, written.IsVariadic);
        var results = Meet(written.Results, declared.Results, isVariadic: false);

        _parameters = parameters.ConvertAll(each => each with { Name = Allocate(_scope, each.Name) });
        _results = results.ConvertAll(each => each with { Name = Allocate(_scope, each.Name) });

        List<ParameterData> Meet(Parameter[] list, Parameter[] originals, bool isVariadic) =>
        [
            .. list.Select((parameter, index) =>
            {
                var spreads = isVariadic && index == list.Length - 1;
                var type = spreads ? new SliceType(parameter.Type) : parameter.Type;
                var typeString = _scope.Add(text.Of(type));

                return new ParameterData(
                    _scope.Suggest(names.Suggest(originals[index], spreads)), type, typeString, spreads);
            }),
        ];
    }

    private string Signature => $"({List(_parameters, each => each.Declaration)}) ({ResultList})";

    private string ResultList => List(_results, each => each.Declaration);

    private string ParameterTypes => List(_parameters, each => each.TypeWithEllipsis);

    private string ResultTypes => List(_results, each => each.TypeString);

    public static ObjectValue Of(SpelledMethod method, RenderSubject subject, ImportRegistry imports, TypeText text) =>
        new MethodData(method, subject, imports).ToValue(method.Name, text, subject.Resolver);

    public static ObjectValue ScopeValue(NumberedNames scope) => new("Scope")
    {
        ["NameExists"] = () => TemplateFunction.Of((string name) => scope.Has(name)),
        ["SuggestName"] = () => TemplateFunction.Of<string>(scope.Suggest),
        ["AllocateName"] = () => TemplateFunction.Of((string name) => Allocate(scope, name)),
        ["AddName"] = () =>
            throw new TemplateException("AddName gives no value, so no template can call it; use AllocateName"),
    };

    private static string Allocate(NumberedNames scope, string name) => scope.Add(scope.Suggest(name));

    private static string List(IEnumerable<ParameterData> items, Func<ParameterData, string> show) =>
        string.Join(", ", items.Select(show));

    private string Arguments(long start, long end, bool spreads)
    {
        end = end < 0 || (end == 1 && _parameters.Count == 0) ? _parameters.Count : end;

        return start >= 0 && start <= end && end <= _parameters.Count
            ? List(_parameters[(int)start..(int)end], each => each.Argument(spreads))
            : throw new TemplateException($"{start} to {end} is out of range for {_parameters.Count} parameters");
    }

    private ObjectValue ToValue(string name, TypeText text, TypeResolver resolver)
    {
        ListValue? parameters = null, results = null;

        return new ObjectValue("Method")
        {
            ["Name"] = () => name,
            ["Params"] = () => parameters ??= Listed(_parameters),
            ["Returns"] = () => results ??= Listed(_results),
            ["Scope"] = () => ScopeValue(_scope),
            ["ArgList"] = () => List(_parameters, each => each.Declaration),
            ["ArgListNoName"] = () => ParameterTypes,
            ["ArgTypeList"] = () => List(_parameters, each => each.TypeString),
            ["ArgTypeListEllipsis"] = () => ParameterTypes,
            ["ArgCallList"] = () => Arguments(0, -1, spreads: true),
            ["ArgCallListNoEllipsis"] = () => Arguments(0, -1, spreads: false),
            ["ArgCallListSlice"] = () => TemplateFunction.Of((long start, long end) => Arguments(start, end, true)),
            ["ArgCallListSliceNoEllipsis"] = () =>
                TemplateFunction.Of((long start, long end) => Arguments(start, end, false)),
            ["ReturnArgList"] = () => ResultList,
            ["ReturnArgListNoName"] = () => ResultTypes,
            ["ReturnArgTypeList"] = () => _results.Count > 1 ? $"({ResultTypes})" : ResultTypes,
            ["ReturnArgNameList"] = () => List(_results, each => each.Name),
            ["ReturnStatement"] = () => _results.Count > 0 ? "return" : "",
            ["Signature"] = () => Signature,
            ["SignatureNoName"] = () => $"({ParameterTypes}) ({ResultTypes})",
            ["Declaration"] = () => name + Signature,
            ["Call"] = () => $"{name}({Arguments(0, -1, spreads: true)})",
            ["HasParams"] = () => _parameters.Count > 0,
            ["HasReturns"] = () => _results.Count > 0,
            ["IsVariadic"] = () => _parameters is [.., { IsVariadic: true }],
            ["AcceptsContext"] = () => _parameters is [{ TypeString: "context.Context" }, ..],
            ["ReturnsError"] = () => _results.Exists(result => result.TypeString == "error"),
        };

        ListValue Listed(List<ParameterData> items) =>
            new("[]template.Param", items.Select(each => each.ToValue(text, resolver)));
    }
}
