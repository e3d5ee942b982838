using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The default style of vibridi/gomock: a constructor with one functional option per method.</summary>
internal sealed class OptionsStyle : MockStyle
{
    private static readonly StyleOption PrefixOption = new(
        "prefix-options", "Put the interface's name in each option's, so that files of one package do not clash.");

    public static StyleDefinition Definition { get; } = new(
        "options",
        "a constructor with functional options",
        [StructStyle.ExportOption, PrefixOption],
        settings => new OptionsStyle
        {
            IsExported = settings.Switch(StructStyle.ExportOption),
            PrefixesOptions = settings.Switch(PrefixOption) ?? false,
        });

    /// <summary>Whether the names are exported; null to decide by where the mock goes.</summary>
    public bool? IsExported { get; init; }

    /// <summary>The constructor and the options are exported even though the mock's type is not.</summary>
    public bool ExportsFunctions { get; init; }

    public bool PrefixesOptions { get; init; }

    public override string DefaultName(MockSubject subject, Destination destination) =>
        StructStyle.NameFor(subject, destination, IsExported);

    public override IEnumerable<PackageRef> Runtime(Destination destination) => [];

    public override void Write(Mock mock, CodeWriter code)
    {
        var (upperName, arguments) = (Identifiers.UpperFirst(mock.Name), mock.TypeArguments);
        var isExported = ExportsFunctions || Identifiers.IsExported(mock.Name);
        var (options, option) = (mock.Declare($"{mock.Name}Options"), mock.Declare($"{mock.Name}Option"));
        var constructor = mock.Declare($"{(isExported ? "New" : "new")}{upperName}");
        var (field, target, function) = (mock.Member("options"), mock.Local("o"), mock.Local("f"));

        mock.DeclareStruct(
            $"Make one with {constructor}. A method without an option returns zero values.",
            [[[field, options + arguments]]]);
        mock.DeclareHelper(
            options,
            "holds what each method does.",
            [.. mock.Methods.Select(method => new[] { Field(method), method.FuncType })]);

        code.Doc($"{option} configures a {mock.Name}.");
        code.Line($"type {option}{mock.TypeParameters} func(*{options}{arguments})");

        var defaults = WriteDefaults(mock, options + arguments, code);
        WriteConstructor(mock, constructor, option + arguments, field, defaults, code);

        var baseName = upperName.StartsWith("Mock", StringComparison.Ordinal) ? upperName[4..] : upperName;
        var prefix = (isExported ? "WithFunc" : "withFunc")
            + (PrefixesOptions || SharesAMethodName(mock) ? baseName : "");

        foreach (var method in mock.Methods)
        {
            var setter = mock.Declare(prefix + method.Name);

            code.Doc($"{setter} sets what {method.Name} does.");
            using (code.Block($"func {setter}{mock.TypeParameters}({function} {method.FuncType}) {option}{arguments}"))
            {
                code.Block($"return func({target} *{options}{arguments})", $"{target}.{Field(method)} = {function}");
            }

            using (mock.Implement(method))
            {
                code.Line(method.Forward($"{mock.Self}.{field}.{Field(method)}"));
            }
        }
    }

    private static string Field(MockMethod method) => $"func{method.Name}";

    private static bool SharesAMethodName(Mock mock)
    {
        var counts = mock.FileState(() =>
            mock.FileSubjects.SelectMany(subject => subject.Methods).CountBy(method => method.Name).ToDictionary());

        return mock.Methods.Any(method => counts[method.Name] > 1);
    }

    /// <summary>Returns the expression that gives the default options.</summary>
    private static string WriteDefaults(Mock mock, string options, CodeWriter code)
    {
        // A variable cannot be generic.
        var isGeneric = mock.TypeParameters != "";
        var name = mock.Declare($"{(isGeneric ? "newDefault" : "default")}{Identifiers.UpperFirst(mock.Name)}Options");

        code.Doc($"{name} makes every method return zero values.");
        if (!isGeneric)
        {
            WriteLiteral($"var {name} = ");
            return name;
        }

        using var body = code.Block($"func {name}{mock.TypeParameters}() {options}");
        WriteLiteral("return ");
        return $"{name}{mock.TypeArguments}()";

        void WriteLiteral(string start)
        {
            if (mock.Methods.Count == 0)
            {
                code.Line($"{start}{options}{{}}");
                return;
            }

            using var literal = code.Open($"{start}{options}{{", "}");
            foreach (var method in mock.Methods)
            {
                using var function = code.Open(
                    $"{Field(method)}: func({method.ParameterTypes}){method.ResultList} {{", "},");
                mock.ReturnZeros(method);
            }
        }
    }

    private static void WriteConstructor(
        Mock mock, string name, string option, string field, string defaults, CodeWriter code)
    {
        var (all, each) = (mock.Local("opts"), mock.Local("opt"));

        code.Doc($"{name} returns a mock that behaves as the options say.");
        using var body = code.Block(
            $"func {name}{mock.TypeParameters}({all} ...{option}) {mock.Interface ?? $"*{mock.Type}"}");

        code.Line($"{mock.Self} := &{mock.Type}{{{field}: {defaults}}}");
        code.Block($"for _, {each} := range {all}", $"{each}(&{mock.Self}.{field})");
        code.Line($"return {mock.Self}");
    }
}
