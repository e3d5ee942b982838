using Understudy.Go.Packages;
using Understudy.Go.Printing;

namespace Understudy.Go.Mocks.Styles;

/// <summary>The struct style of vibridi/gomock: a function field per method, and nothing else.</summary>
internal sealed class StructStyle : MockStyle
{
    public static readonly StyleOption ExportOption = new(
        "export", "Export the mock. Default: only when it goes to another package and not to a test file.");

    public static StyleDefinition Definition { get; } = new(
        "struct",
        "bare function fields",
        [ExportOption],
        settings => new StructStyle { IsExported = settings.Switch(ExportOption) });

    /// <summary>Whether the mock is exported; null to decide by where it goes.</summary>
    public bool? IsExported { get; init; }

    // In a package of its own, an unexported mock would be of use to nobody.
    public static string NameFor(MockSubject subject, Destination destination, bool? isExported) =>
        (isExported ?? (subject.Source.Package != destination.Package && !destination.IsTest) ? "Mock" : "mock")
        + subject.Source.Name;

    public override string DefaultName(MockSubject subject, Destination destination) =>
        NameFor(subject, destination, IsExported);

    public override IEnumerable<PackageRef> Runtime(Destination destination) => [];

    public override void Write(Mock mock, CodeWriter code)
    {
        var fields = mock.Methods.Select(method => mock.Member($"{method.Name}Func")).ToList();

        mock.DeclareStruct(
            "Set a method's Func field to say what it does. Without one it returns zero values.",
            fields.Zip(mock.Methods, (field, method) => new[] { field, method.FuncType }));

        foreach (var (field, method) in fields.Zip(mock.Methods))
        {
            using var body = mock.Implement(method);

            using (code.Block($"if {mock.Self}.{field} == nil"))
            {
                mock.ReturnZeros(method);
            }

            code.Line(method.Forward($"{mock.Self}.{field}"));
        }
    }
}
