using Understudy.Go.Diagnostics;
using Understudy.Go.Printing;
using Understudy.Go.Types;

namespace Understudy.Go.Mocks;

/// <summary>A mock to write. Its name is already declared in the file.</summary>
internal sealed record PlannedMock(MockSubject Subject, string Name, MockStyle Style, bool WithCheck);

/// <summary>Writes the mocks of one file.</summary>
internal static class MockFile
{
    private static readonly string[] Functions = ["append", "len", "panic"];

    public static void Write(GoFileWriter file, List<PlannedMock> planned)
    {
        planned = planned.ConvertAll(mock => mock with { Subject = WithInterfaceNamed(WithFuncNamed(mock), file) });

        var subjects = planned.ConvertAll(mock => mock.Subject);
        var typeParameterNames = subjects.ConvertAll(each =>
            file.NameTypeParameters(each.TypeParameters, each.UsedTypes));

        file.PlanImports(
            planned.Select(mock => mock.Style).Distinct().SelectMany(style => style.Runtime(file.Destination)),
            subjects.SelectMany(subject => subject.UsedTypes));

        var state = new List<object>();
        foreach (var (index, (subject, name, style, withCheck)) in planned.Index())
        {
            subject.Extracted?.Write(file.Code, file.Printer(typeParameterNames[index]));

            var mock = new Mock(subject, name, typeParameterNames[index], file)
            {
                FileSubjects = subjects,
                SharedState = state,
            };

            if (withCheck && subject.Contract is not null)
            {
                mock.WriteCheck();
            }

            style.Write(mock, file.Code);
        }

        if (Array.Find(Functions, name => file.Destination.Names.Contains(name) && file.Code.Contains($"{name}("))
            is { } hidden)
        {
            throw new InputException(
                null,
                $"package {file.Destination.Package.Name} declares its own {hidden}, and mocks need Go's; "
                + "write them to another package");
        }
    }

    private static MockSubject WithFuncNamed(PlannedMock mock) => mock.Subject is { IsFunc: true, Methods: [var only] }
        ? mock.Subject with { Methods = [only with { Name = mock.Style.FuncMethod }] }
        : mock.Subject;

    /// <summary>Names the interface of a mocked struct, giving way to one that was extracted on its own.</summary>
    private static MockSubject WithInterfaceNamed(MockSubject subject, GoFileWriter file)
    {
        if (subject.Extracted is not { } extracted)
        {
            return subject;
        }

        var name = file.Declare(extracted.Name, file.Destination.GeneratedNames.Value.Contains);
        GoType[] arguments = [.. subject.TypeParameters.Select((_, index) => new TypeParameter(index))];

        return subject with
        {
            Extracted = extracted with { Name = name },
            Contract = new NamedType(file.Destination.Package, name, arguments),
        };
    }
}
