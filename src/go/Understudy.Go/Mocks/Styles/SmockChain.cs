using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>Writes the types that the links of one method's WHEN chain return.</summary>
internal sealed class SmockChain(Mock mock, MockMethod method, SmockEngine engine, CodeWriter code)
{
    private readonly string _when = mock.Declare($"{mock.Name}{method.Name}When");
    private readonly string _whenWithTimes = mock.Declare($"{mock.Name}{method.Name}WhenWithTimes");
    private readonly string _self = mock.Local("w");

    private string When => _when + mock.TypeArguments;

    private string WhenWithTimes => _whenWithTimes + mock.TypeArguments;

    private string Times => $"*{engine.Times}[*{When}]";

    public void Write(string chooser, string engineField)
    {
        var expect = method.Parameters.Count > 0 ? mock.Declare($"{mock.Name}{method.Name}Expect") : null;
        var expectWithTimes = expect is null ? null : mock.Declare($"{expect}WithTimes");
        var first = (expectWithTimes ?? _whenWithTimes) + mock.TypeArguments;
        var step = mock.Local("step");
        var link = expect is null ? step : $"&{expect}{mock.TypeArguments}{{{step}}}";

        code.Doc($"{method.Name} starts a rule. By default it expects one call, and returns zero values.");
        code.Block(
            $"func ({_self} *{chooser}) {method.Name}() *{first}",
            $"{_self}.{engineField}.t.Helper()",
            $"{step} := &{When}{{{_self}.{engineField}.add(\"{method.Name}\")}}",
            $"return &{first}{{{step}.times(), {link}}}");

        WriteAnswers();

        if (expect is not null)
        {
            mock.DeclareHelper(expect, "can narrow a rule to certain arguments.", [$"*{When}"]);
            mock.DeclareHelper(expectWithTimes!, "is a new rule.", [Times], [$"*{expect}{mock.TypeArguments}"]);
            WriteExpect(expect + mock.TypeArguments);
        }
    }

    private void WriteAnswers()
    {
        var (step, action) = (mock.Local("step"), mock.Local("action"));

        mock.DeclareHelper(_when, $"says how one step of a rule answers {method.Name}.", ["step", $"*{engine.Step}"]);
        mock.DeclareHelper(_whenWithTimes, "is a step that can be given an answer or a count.", [Times], [$"*{When}"]);

        code.Gap();
        using (code.Block($"func ({_self} *{When}) times() {Times}"))
        {
            code.Block($"{action} := func({step} *{engine.Step}) *{When}", $"return &{When}{{{step}}}");
            code.Line($"return &{Times[1..]}{{&{engine.Then}[*{When}]{{{_self}.step, {action}}}}}");
        }

        code.Doc("Do answers with a function.");
        code.Block(
            $"func ({_self} *{When}) Do({action} {method.FuncType}) {Times}",
            $"{_self}.step.do({action})",
            $"return {_self}.times()");

        if (method.HasResults)
        {
            code.Doc("Return answers with values.");
            using var body = code.Block($"func ({_self} *{When}) Return({mock.ResultParameters(method)}) {Times}");

            code.Block(
                $"{action} := func({method.ParameterTypes}){method.ResultList}",
                $"return {string.Join(", ", mock.ResultNames(method))}");
            code.Line($"return {_self}.Do({action})");
        }
    }

    private void WriteExpect(string expect)
    {
        var (arguments, value) = (mock.Local("args"), mock.Local("value"));
        var matchers = method.Join(each => $"{each.Name} {(each.IsVariadic ? "..." : "")}func({each.Element}) bool");

        code.Doc("Expect narrows the rule to calls whose arguments match. A nil matcher matches anything.");
        using var body = code.Block($"func ({_self} *{expect}) Expect({matchers}) *{WhenWithTimes}");

        // With nothing but nil matchers the rule still matches every call, and so must count as hiding later ones.
        var narrows = method.Variadic is null
            ? string.Join(" || ", method.FixedNames.Select(name => $"{name} != nil"))
            : "true";
        code.Line($"{mock.Local("narrows")} := {narrows}");

        using (code.Open($"{_self}.step.match({mock.Local("narrows")}, func({arguments} []{mock.Any}) bool {{", "})"))
        {
            foreach (var (index, parameter) in method.Parameters.Index())
            {
                var argument = $"{arguments}[{index}].({parameter.Type})";
                if (parameter.IsVariadic)
                {
                    WriteVariadicMatch(parameter.Name, argument);
                }
                else
                {
                    code.Block(
                        $"if {value}, _ := {argument}; {parameter.Name} != nil && !{parameter.Name}({value})",
                        "return false");
                }
            }

            code.Line("return true");
        }

        code.Line($"return &{WhenWithTimes}{{{_self}.times(), {_self}.{_when}}}");
    }

    private void WriteVariadicMatch(string matchers, string values)
    {
        var (index, value) = (mock.Local("i"), mock.Local("value"));
        var matcher = $"{matchers}[{index}]";

        using var loop = code.Block($"for {index}, {value} := range {values}");
        code.Block($"if {index} >= len({matchers}) || {matcher} != nil && !{matcher}({value})", "return false");
    }
}
