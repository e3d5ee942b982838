using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Go.Api;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>counterfeiter's files. The check names the interface, unless that is unexported or generic.</summary>
internal sealed class CounterfeiterFiles : MockFiles
{
    protected override string Style => "counterfeiter";

    protected override string DefaultName(string type) => $"Fake{type}";

    protected override bool IsMock(InheritedFile file, string type) =>
        (file.GeneratedBy.Tool == Style && (file.MethodsOf(type).Any() || file.Api.Syntax.Types.Count == 1))
        || (file.GeneratedBy.Tool == GeneratedBy.Own
            && file.Api.Find(type, "Invocations") is not null
            && file.Api.Find(type, "CallOrder") is not null
            && IsHelper(file, type, "CallOrder")
            && file.Api.Find(type, "CallOrderFunc") is null
            && file.Api.Runtime.Count == 0);

    protected override bool IsHelper(InheritedFile file, string mock, string method) =>
        file.Api.Find(mock, method == "Spy" && file.Api.Find(mock, "Stub") is not null ? "Stub" : $"{method}Stub")
            is not { Kind: MemberKind.Field };

    protected override IEnumerable<List<MockOf>> Readings(InheritedFile file, List<MockOf> mocks)
    {
        if (file.GeneratedBy.Tool != Style || mocks is not [var fake])
        {
            return [mocks];
        }

        // An unexported interface often only embeds the exported one of its name, and may since have been deleted.
        string[] types = file.Api.Checked.FirstOrDefault() is { } check
            ? [check.Name]
            : [Identifiers.LowerFirst(fake.Type), fake.Type];

        return types.Distinct().Select(type => new List<MockOf> { fake with { Type = type } });
    }

    protected override IEnumerable<ConfigEntry> Complete(
        ConfigEntry entry, InheritedFile file, List<MockOf> mocks, SourceType origin) =>
        [entry];
}
