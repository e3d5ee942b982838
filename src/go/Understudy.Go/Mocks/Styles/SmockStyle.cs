using Understudy.Go.Packages;
using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The API of becheran/smock: <c>WHEN().M().Expect(…).Return(…).Times(n).Then()</c>.</summary>
internal sealed class SmockStyle : MockStyle
{
    public static StyleDefinition Definition { get; } =
        new("smock", "WHEN() chains with typed matchers", [], _ => new SmockStyle());

    public override string DefaultName(MockSubject subject, Destination destination) => $"Mock{subject.Source.Name}";

    public override IEnumerable<PackageRef> Runtime(Destination destination) => SmockEngine.Packages;

    public override void Write(Mock mock, CodeWriter code)
    {
        var (constructor, entry, field) = (mock.Declare($"New{mock.Name}"), mock.Member("WHEN"), mock.Member("engine"));
        var (when, test) = (mock.Declare($"{mock.Name}When"), mock.Local("t"));
        var engine = new SmockEngine(mock, code);

        mock.DeclareStruct(
            $"Make one with {constructor}, and say how it answers with {entry}.", [[[field, engine.Name]]]);

        code.Doc($"{constructor} returns a mock that checks its call counts when the test ends.");
        code.Block(
            $"func {constructor}{mock.TypeParameters}({test} {engine.TestType}) *{mock.Type}",
            $"{mock.Self} := &{mock.Type}{{}}",
            $"{mock.Self}.{field}.t = {test}",
            $"{test}.Cleanup({mock.Self}.{field}.verify)",
            $"return {mock.Self}");

        code.Doc($"{entry} starts a rule. Of the rules that match a call, the first answers it.");
        code.Block(
            mock.Func($"{entry}() *{when}{mock.TypeArguments}"),
            $"return &{when}{mock.TypeArguments}{{&{mock.Self}.{field}}}");
        mock.DeclareHelper(when, "chooses the method that a rule is about.", [field, $"*{engine.Name}"]);

        foreach (var method in mock.Methods)
        {
            WriteMethod(mock, method, $"{mock.Self}.{field}", code);
            new SmockChain(mock, method, engine, code).Write(when + mock.TypeArguments, field);
        }

        engine.Write();
    }

    private static void WriteMethod(Mock mock, MockMethod method, string engine, CodeWriter code)
    {
        using var body = mock.Implement(method);

        var (action, ok) = (mock.Local("action"), mock.Local("ok"));
        var arguments = method.Parameters.Select(parameter => parameter.Name).Prepend($"\"{method.Name}\"");

        code.Line($"{engine}.t.Helper()");
        code.Block(
            $"if {action}, {ok} := {engine}.answer({string.Join(", ", arguments)}).({method.FuncType}); {ok}",
            method.Forward(action));

        if (method.HasResults)
        {
            mock.ReturnZeros(method);
        }
    }
}
