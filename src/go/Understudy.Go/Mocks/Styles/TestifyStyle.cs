using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The API of mockery: an embedded testify mock.Mock, and a type-safe expecter.</summary>
internal sealed class TestifyStyle : MockStyle
{
    public static readonly PackageRef Testify = new("github.com/stretchr/testify/mock", "mock");

    private static readonly StyleOption UnrollOption = new(
        "unroll-variadic", "Match each variadic value on its own (the default); with false, match them as one slice.");

    private static readonly StyleOption NoExpecterOption = new("no-expecter", "Leave out EXPECT(); On() remains.");

    public static StyleDefinition Definition { get; } = new(
        "testify",
        "mockery's On() and EXPECT()",
        [UnrollOption, NoExpecterOption],
        settings => new TestifyStyle
        {
            UnrollsVariadic = settings.Switch(UnrollOption) ?? true,
            WithExpecter = settings.Switch(NoExpecterOption) != true,
        });

    public bool UnrollsVariadic { get; init; } = true;

    public bool WithExpecter { get; init; } = true;

    /// <summary>Without variadic values, Run gets an empty slice and not nil. Unrolled, it always does.</summary>
    public bool RunsWithEmptySlice { get; init; }

    /// <summary>An unmet expectation is reported where the test made the mock.</summary>
    public bool IsConstructorHelper { get; init; }

    public override string DefaultName(MockSubject subject, Destination destination)
    {
        var name = subject.Source.Name;
        var staysHidden = !Identifiers.IsExported(name) && subject.Source.Package == destination.Package;

        return (staysHidden ? "mock" : "Mock") + Identifiers.UpperFirst(name);
    }

    public override IEnumerable<PackageRef> Runtime(Destination destination) => [Testify];

    public override void Write(Mock mock, CodeWriter code)
    {
        var (embedded, path) = mock.Embed(mock.Use(Testify, "Mock"), "Mock");
        var core = $"{mock.Self}.{path}";
        var constructor = mock.DeclareConstructor();

        mock.DeclareStruct(
            $"Make one with {constructor}, which checks its expectations when the test ends.", [[[embedded]]]);
        WriteConstructor(mock, constructor, core, code);

        var expecter = WithExpecter ? new TestifyExpecter(mock, code, this) : null;
        expecter?.WriteType(core);

        foreach (var method in mock.Methods)
        {
            WriteMethod(mock, method, core, code);
            expecter?.WriteMethod(method);
        }
    }

    private static void WriteResults(Mock mock, MockMethod method, string returned, CodeWriter code)
    {
        var (function, ok, results) = (mock.Local("fn"), mock.Local("ok"), mock.ResultNames(method));

        code.Block($"if len({returned}) == 0", $"panic(\"no return value specified for {method.Name}\")");
        if (results.Length > 1)
        {
            code.Block(IfFunction(0, method.ResultList), method.Forward(function));
        }

        foreach (var (index, type) in method.Results.Index())
        {
            var (result, stored) = (results[index], $"{returned}.Get({index})");
            var resolved = method.Signature.Results[index].Type;
            var isError = resolved is PredeclaredType { Name: "error" };

            code.Line($"var {result} {type}");
            using var choice = code.Block(IfFunction(index, $" {type}"));

            code.Line($"{result} = {function}({method.Arguments})");
            code.Continue(!isError && mock.Subject.AcceptsNil(resolved) ? $"else if {stored} != nil" : "else");
            code.Line(isError ? $"{result} = {returned}.Error({index})" : $"{result} = {stored}.({type})");
        }

        code.Line($"return {string.Join(", ", results)}");

        string IfFunction(int index, string resultList) =>
            $"if {function}, {ok} := {returned}.Get({index}).(func({method.ParameterTypes}){resultList}); {ok}";
    }

    private void WriteConstructor(Mock mock, string name, string core, CodeWriter code)
    {
        var test = mock.Local("t");
        var testType = TypePrinter.Braced("interface", [mock.Use(Testify, "TestingT"), "Cleanup(func())"]);

        code.Doc($"{name} returns a mock that reports to {test}.");
        using var body = code.Block($"func {name}{mock.TypeParameters}({test} {testType}) *{mock.Type}");

        MarkAsHelper();
        code.Line($"{mock.Self} := &{mock.Type}{{}}");
        code.Line($"{core}.Test({test})");

        using (code.Open($"{test}.Cleanup(func() {{", "})"))
        {
            MarkAsHelper();
            code.Line($"{core}.AssertExpectations({test})");
        }

        code.Line($"return {mock.Self}");

        void MarkAsHelper()
        {
            if (IsConstructorHelper)
            {
                var (helper, ok) = (mock.Local("h"), mock.Local("ok"));
                code.Block($"if {helper}, {ok} := {test}.(interface{{ Helper() }}); {ok}", $"{helper}.Helper()");
            }
        }
    }

    private void WriteMethod(Mock mock, MockMethod method, string core, CodeWriter code)
    {
        using var body = mock.Implement(method);

        var arguments = Arguments(mock, method, code).Prepend($"\"{method.Name}\"");
        var call = $"{core}.MethodCalled({string.Join(", ", arguments)})";
        if (!method.HasResults)
        {
            code.Line(call);
            return;
        }

        code.Line($"{mock.Local("ret")} := {call}");
        WriteResults(mock, method, mock.Local("ret"), code);
    }

    private IEnumerable<string> Arguments(Mock mock, MockMethod method, CodeWriter code)
    {
        if (UnrollsVariadic || method.Variadic is not { } rest)
        {
            return UntypedArguments.Flatten(mock, method, code);
        }

        // Tests written without the expecter match an empty slice, where those written with it match nothing.
        if (!WithExpecter)
        {
            return method.FixedNames.Append(rest.Name);
        }

        var all = mock.Local("args");
        code.Line($"{all} := {UntypedArguments.Slice(mock, method.FixedNames)}");
        code.Block($"if len({rest.Name}) > 0", $"{all} = append({all}, {rest.Name})");

        return [$"{all}..."];
    }
}
