using Understudy.Go.Packages;
using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The API of mockgen: a controller, and a recorder behind EXPECT().</summary>
internal sealed class GomockStyle : MockStyle
{
    public const string UberModule = "go.uber.org/mock";
    public const string ArchivedModule = "github.com/golang/mock";

    /// <summary>The modules that provide gomock.</summary>
    public static readonly string[] Modules = [UberModule, ArchivedModule];

    private static readonly PackageRef Reflect = Standard("reflect");
    private static readonly StyleOption TypedOption = new("typed", "Make Return, Do and DoAndReturn type-safe.");

    private static readonly StyleOption RuntimeOption = new(
        "runtime",
        $"The gomock to import: {UberModule} or {ArchivedModule}. Default: the one go.mod requires.",
        "MODULE");

    public static StyleDefinition Definition { get; } = new(
        "gomock",
        "mockgen's EXPECT() recorder",
        [TypedOption, RuntimeOption],
        settings => new GomockStyle
        {
            IsTyped = settings.Switch(TypedOption) ?? false,
            Module = ReadModule(settings),
        });

    public bool IsTyped { get; init; }

    /// <summary>The module that provides gomock; null to go by go.mod.</summary>
    public string? Module { get; init; }

    /// <summary>
    /// The fork that mocks in a folder should import: the one that its go.mod requires. Where that has both, the
    /// earlier output is the only record of which one the tests use; a new file goes by its neighbours.
    /// </summary>
    public static string ModuleFor(PackageLoader loader, string directory, string? output)
    {
        var (uber, archived) = Dependences(directory);
        if (uber == Dependence.None && archived == Dependence.None)
        {
            (uber, archived) = Dependences(from: null);
        }

        if (uber != archived || uber == Dependence.None)
        {
            return archived > uber ? ArchivedModule : UberModule;
        }

        return loader.Codebase.Tree.List(directory).GoFiles
            .OrderByDescending(name => name == Path.GetFileName(output))
            .Select(name => loader.Codebase.File(Path.Join(directory, name)).Parse(null, ParseDepth.Imports))
            .SelectMany(file => file?.Syntax?.Imports ?? [])
            .Select(import => Array.Find(Modules, module => import.Path == $"{module}/gomock"))
            .FirstOrDefault(module => module is not null) ?? UberModule;

        (Dependence, Dependence) Dependences(string? from) =>
            (loader.Locator.DependenceOn(UberModule, from), loader.Locator.DependenceOn(ArchivedModule, from));
    }

    public override string DefaultName(MockSubject subject, Destination destination) => $"Mock{subject.Source.Name}";

    public override IEnumerable<PackageRef> Runtime(Destination destination) => [Gomock(destination), Reflect];

    public override void Write(Mock mock, CodeWriter code)
    {
        var gomock = Gomock(mock.Destination);
        var (self, arguments) = (mock.Self, mock.TypeArguments);
        var names = new Names(
            gomock, mock.Declare($"{mock.Name}MockRecorder"), mock.Member("ctrl"), mock.Member("mock"));
        var (recorder, expect) = (mock.Member("recorder"), mock.Member("EXPECT"));
        var constructor = mock.Declare($"New{mock.Name}");
        var (controller, controllerType) = (mock.Local("ctrl"), $"*{mock.Use(gomock, "Controller")}");

        string[][] fields =
        [
            [names.Controller, controllerType],
            [recorder, $"*{names.Recorder}{arguments}"],
            [mock.Member("isgomock"), "struct{}"],
        ];

        mock.DeclareStruct($"Make one with {constructor}, and say which calls it should get with {expect}.", [fields]);
        mock.DeclareHelper(
            names.Recorder, $"records the calls that a {mock.Name} expects.", [names.Owner, $"*{mock.Type}"]);

        code.Doc($"{constructor} returns a mock whose calls {controller} checks.");
        code.Block(
            $"func {constructor}{mock.TypeParameters}({controller} {controllerType}) *{mock.Type}",
            $"{self} := &{mock.Type}{{{names.Controller}: {controller}}}",
            $"{self}.{recorder} = &{names.Recorder}{arguments}{{{self}}}",
            $"return {self}");

        code.Doc($"{expect} returns the recorder of expected calls.");
        code.Block(mock.Func($"{expect}() *{names.Recorder}{arguments}"), $"return {self}.{recorder}");

        foreach (var method in mock.Methods)
        {
            WriteMethod(mock, method, names, code);
            WriteRecorderMethod(mock, method, names, code);
        }
    }

    private static string? ReadModule(StyleSettings settings) => settings.Text(RuntimeOption) switch
    {
        null => null,
        "uber" or UberModule or $"{UberModule}/gomock" => UberModule,
        "golang" or ArchivedModule or $"{ArchivedModule}/gomock" => ArchivedModule,
        var other =>
            throw settings.Invalid(RuntimeOption, $"has no value {other}; give {UberModule} or {ArchivedModule}"),
    };

    private static void WriteMethod(Mock mock, MockMethod method, Names names, CodeWriter code)
    {
        using var body = mock.Implement(method);

        var controller = $"{mock.Self}.{names.Controller}";
        code.Line($"{controller}.T.Helper()");

        var arguments = UntypedArguments.Flatten(mock, method, code).Prepend($"\"{method.Name}\"").Prepend(mock.Self);
        var call = $"{controller}.Call({string.Join(", ", arguments)})";
        if (!method.HasResults)
        {
            code.Line(call);
            return;
        }

        var (returned, results) = (mock.Local("ret"), mock.ResultNames(method));
        code.Line($"{returned} := {call}");
        code.Lines(results.Select((result, index) => $"{result}, _ := {returned}[{index}].({method.Results[index]})"));
        code.Line($"return {string.Join(", ", results)}");
    }

    private static void WriteTypedCall(Mock mock, MockMethod method, string name, string callType, CodeWriter code)
    {
        var (self, function) = (mock.Local("c"), mock.Local("f"));
        mock.DeclareHelper(name, $"is an expected call to {method.Name}, with type-safe actions.", [callType]);

        Action(
            "Return",
            "sets the values that the call returns.",
            mock.ResultParameters(method),
            string.Join(", ", mock.ResultNames(method)));
        Action("Do", "sets a function to run, whose results are ignored.", $"{function} {method.FuncType}", function);
        Action(
            "DoAndReturn",
            "sets a function to run, whose results are returned.",
            $"{function} {method.FuncType}",
            function);

        void Action(string action, string doc, string parameters, string arguments)
        {
            code.Doc($"{action} {doc}");
            code.Block(
                $"func ({self} *{name}{mock.TypeArguments}) {action}({parameters}) *{name}{mock.TypeArguments}",
                $"{self}.Call = {self}.Call.{action}({arguments})",
                $"return {self}");
        }
    }

    private void WriteRecorderMethod(Mock mock, MockMethod method, Names names, CodeWriter code)
    {
        var (self, callType) = (mock.Local("mr"), $"*{mock.Use(names.Gomock, "Call")}");
        var typedCall = IsTyped ? mock.Declare($"{mock.Name}{method.Name}Call") : null;
        var result = typedCall is null ? callType : $"*{typedCall}{mock.TypeArguments}";
        var owner = $"{self}.{names.Owner}";

        code.Doc($"{method.Name} expects a call to {method.Name} whose arguments match.");
        using (code.Block(
            $"func ({self} *{names.Recorder}{mock.TypeArguments}) "
            + $"{method.Name}({UntypedArguments.Matchers(mock, method)}) {result}"))
        {
            code.Line($"{owner}.{names.Controller}.T.Helper()");

            var methodType = $"{mock.Use(Reflect, "TypeOf")}((*{mock.Type})(nil).{method.Name})";
            string[] arguments = [owner, $"\"{method.Name}\"", methodType, .. UntypedArguments.Spread(mock, method)];
            var record = $"{owner}.{names.Controller}.RecordCallWithMethodType({string.Join(", ", arguments)})";

            code.Line(typedCall is null ? $"return {record}" : $"return &{result[1..]}{{Call: {record}}}");
        }

        if (typedCall is not null)
        {
            WriteTypedCall(mock, method, typedCall, callType, code);
        }
    }

    private PackageRef Gomock(Destination destination) =>
        new($"{Module ?? ModuleFor(destination.Loader, destination.Directory, destination.Path)}/gomock", "gomock");

    private sealed record Names(PackageRef Gomock, string Recorder, string Controller, string Owner);
}
