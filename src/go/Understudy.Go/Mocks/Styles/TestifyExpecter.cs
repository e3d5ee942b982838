using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>Writes the type-safe EXPECT() half of a testify mock.</summary>
internal sealed class TestifyExpecter(Mock mock, CodeWriter code, TestifyStyle style)
{
    private readonly string _name = mock.Declare($"{mock.Name}_Expecter");
    private readonly string _field = mock.Member("mock");

    private string Type => _name + mock.TypeArguments;

    public void WriteType(string core)
    {
        var expect = mock.Member("EXPECT");
        mock.DeclareHelper(_name, $"sets up the calls that a {mock.Name} expects.", [_field, $"*{Testify("Mock")}"]);

        code.Doc($"{expect} returns the type-safe way to expect calls.");
        code.Block(mock.Func($"{expect}() *{Type}"), $"return &{Type}{{{_field}: &{core}}}");
    }

    public void WriteMethod(MockMethod method)
    {
        var name = mock.Declare($"{mock.Name}_{method.Name}_Call");
        var (type, expecter) = (name + mock.TypeArguments, mock.Local("e"));
        var (self, run) = (mock.Local("c"), mock.Local("run"));
        var arguments = string.Join(", ", UntypedArguments.Spread(mock, method).Prepend($"\"{method.Name}\""));

        mock.DeclareHelper(
            name, $"is an expected call to {method.Name}, with type-safe actions.", [$"*{Testify("Call")}"]);

        code.Doc($"{method.Name} expects a call to {method.Name} whose arguments match.");
        code.Block(
            $"func ({expecter} *{Type}) {method.Name}({UntypedArguments.Matchers(mock, method)}) *{type}",
            $"return &{type}{{Call: {expecter}.{_field}.On({arguments})}}");

        using (Action("Run", "sets a function to run on each call.", $"{run} func({method.ParameterList})"))
        {
            using (code.Open($"{self}.Call.Run(func({mock.Local("args")} {Testify("Arguments")}) {{", "})"))
            {
                Unpack(method);
                code.Line($"{run}({method.Arguments})");
            }

            code.Line($"return {self}");
        }

        using (Action("Return", "sets the values that the call returns.", mock.ResultParameters(method)))
        {
            code.Line($"{self}.Call.Return({string.Join(", ", mock.ResultNames(method))})");
            code.Line($"return {self}");
        }

        using (Action(
            "RunAndReturn", "sets a function to run, whose results are returned.", $"{run} {method.FuncType}"))
        {
            code.Line(method.HasResults ? $"{self}.Call.Return({run})" : $"{self}.Run({run})");
            code.Line($"return {self}");
        }

        CodeWriter.Closer Action(string action, string doc, string parameters)
        {
            code.Doc($"{action} {doc}");
            return code.Block($"func ({self} *{type}) {action}({parameters}) *{type}");
        }
    }

    private string Testify(string name) => mock.Use(TestifyStyle.Testify, name);

    /// <summary>Gives the arguments their types back. A nil interface value becomes the zero value.</summary>
    private void Unpack(MockMethod method)
    {
        var all = mock.Local("args");

        foreach (var (index, parameter) in method.Parameters.Index())
        {
            if (!parameter.IsVariadic)
            {
                code.Line($"{parameter.Name}, _ := {all}[{index}].({parameter.Type})");
                continue;
            }

            code.Line(style.UnrollsVariadic || style.RunsWithEmptySlice
                ? $"{parameter.Name} := {parameter.Type}{{}}"
                : $"var {parameter.Name} {parameter.Type}");

            if (style.UnrollsVariadic)
            {
                var (each, value) = (mock.Local("arg"), mock.Local("value"));
                code.Block(
                    $"for _, {each} := range {all}[{index}:]",
                    $"{value}, _ := {each}.({parameter.Element})",
                    $"{parameter.Name} = append({parameter.Name}, {value})");
            }
            else
            {
                code.Block($"if len({all}) > {index}", $"{parameter.Name}, _ = {all}[{index}].({parameter.Type})");
            }
        }
    }
}
