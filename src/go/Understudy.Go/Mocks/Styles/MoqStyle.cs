using Understudy.Go.Packages;
using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The API of matryer/moq: a function field and a call log per method.</summary>
internal sealed class MoqStyle : MockStyle
{
    private static readonly PackageRef Sync = Standard("sync");
    private static readonly StyleOption StubOption = new("stub", "Return zero values when a function is unset.");

    private static readonly StyleOption ResetsOption = new("with-resets", "Add methods that clear the call logs.")
    {
        Alias = "resets",
    };

    private static readonly StyleOption MockeryFieldsOption = new(
        "mockery-fields", "Name the fields of call logs as mockery's matryer template does.");

    public static StyleDefinition Definition { get; } = new(
        "moq",
        "function fields and call logs",
        [StubOption, ResetsOption, MockeryFieldsOption],
        settings => new MoqStyle
        {
            IsStub = settings.Switch(StubOption) ?? false,
            WithResets = settings.Switch(ResetsOption) ?? false,
            Dialect = settings.Switch(MockeryFieldsOption) == true ? MoqDialect.Mockery : MoqDialect.Moq,
        });

    public bool IsStub { get; init; }

    public bool WithResets { get; init; }

    public MoqDialect Dialect { get; init; }

    /// <summary>Go source that the user asked to have as the first fields of the mock's struct.</summary>
    public string Preamble { get; init; } = "";

    public override string DefaultName(MockSubject subject, Destination destination) => $"{subject.Source.Name}Mock";

    public override IEnumerable<PackageRef> Runtime(Destination destination) => [Sync];

    public override void Write(Mock mock, CodeWriter code)
    {
        var fieldNames = MoqFieldNames.Before(mock, Dialect).Of(mock.Subject);
        var logs = mock.Member("calls");
        var methods = mock.Methods.Zip(fieldNames, (method, fields) => new Parts(mock, method, fields, logs)).ToList();

        mock.DeclareStruct(
            "Set a method's Func field to say what it does, and read its calls from its Calls method.",
            FieldLayout.Parse(Preamble),
            methods.Select(parts => new[] { parts.Function, parts.Method.FuncType }),
            methods.Count == 0 ? [] : [[logs, TypePrinter.Struct([.. methods.Select(parts => parts.LogField)])]],
            methods.Select(parts => new[] { parts.LockName, mock.Use(Sync, "RWMutex") }));

        methods.ForEach(parts => WriteMethod(mock, parts, code));

        if (WithResets)
        {
            WriteResets(mock, methods, code);
        }
    }

    private static void WriteResets(Mock mock, List<Parts> methods, CodeWriter code)
    {
        var resetAll = mock.Member("ResetCalls");
        var resets = methods.ConvertAll(parts => mock.Member($"Reset{parts.Method.Name}Calls"));

        foreach (var (parts, reset) in methods.Zip(resets))
        {
            code.Doc($"{reset} forgets the calls made to {parts.Method.Name}.");
            code.Block(mock.Func($"{reset}()"), $"{parts.Lock}.Lock()", $"{parts.Log} = nil", $"{parts.Lock}.Unlock()");
        }

        code.Doc($"{resetAll} forgets the calls made to every method.");
        code.Block(mock.Func($"{resetAll}()"), [.. resets.Select(reset => $"{mock.Self}.{reset}()")]);
    }

    private void WriteMethod(Mock mock, Parts parts, CodeWriter code)
    {
        var method = parts.Method;
        var function = $"{mock.Self}.{parts.Function}";
        var call = mock.Local("call");

        using (mock.Implement(method))
        {
            if (!IsStub)
            {
                var called = $"{mock.Subject.Source.Name}.{method.Name}";
                code.Block(
                    $"if {function} == nil",
                    $"panic(\"{mock.Name}.{parts.Function}: method is nil but {called} was just called\")");
            }

            code.Line($"{call} := {parts.Record}{{{method.Join(parameter => parameter.Name)}}}");
            code.Line($"{parts.Lock}.Lock()");
            code.Line($"{parts.Log} = append({parts.Log}, {call})");
            code.Line($"{parts.Lock}.Unlock()");

            if (IsStub)
            {
                using var block = code.Block($"if {function} == nil");
                mock.ReturnZeros(method);
            }

            code.Line(method.Forward(function));
        }

        code.Doc($"{parts.Reader} returns the arguments of each call made to {method.Name}.");
        code.Block(
            mock.Func($"{parts.Reader}() []{parts.Record}"),
            $"{parts.Lock}.RLock()",
            $"defer {parts.Lock}.RUnlock()",
            $"return {parts.Log}");
    }

    /// <summary>What the mock adds for one method.</summary>
    private sealed class Parts(Mock mock, MockMethod method, string[] fields, string logs)
    {
        public MockMethod Method => method;

        public string Function { get; } = mock.Member($"{method.Name}Func");

        public string Reader { get; } = mock.Member($"{method.Name}Calls");

        public string LockName { get; } = mock.Member($"lock{method.Name}");

        public string Record { get; } =
            TypePrinter.Struct([.. fields.Zip(method.Parameters, (name, parameter) => new[] { name, parameter.Type })]);

        public string Lock => $"{mock.Self}.{LockName}";

        public string Log => $"{mock.Self}.{logs}.{method.Name}";

        public string[] LogField => [method.Name, $"[]{Record}"];
    }
}
