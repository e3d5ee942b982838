using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Go.Api;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>The files of moq, and of mockery's matryer template. Their check, if any, names the interface.</summary>
internal sealed class MoqFiles : MockFiles
{
    protected override string Style => "moq";

    protected override string DefaultName(string type) => $"{type}Mock";

    // The mock of an empty interface has nothing to know it by but the header.
    protected override bool IsMock(InheritedFile file, string type) =>
        file.GeneratedBy.Tool == "moq"
        || file.MethodsOf(type).Any(method =>
            !IsHelper(file, type, method.Name) && file.Api.Find(type, $"{method.Name}Calls") is not null);

    protected override bool IsHelper(InheritedFile file, string mock, string method) =>
        file.Api.Find(mock, $"{method}Func") is not { Kind: MemberKind.Field };

    protected override IEnumerable<ConfigEntry> Complete(
        ConfigEntry entry, InheritedFile file, List<MockOf> mocks, SourceType origin)
    {
        var hasMethods = mocks.Exists(mock => file.MethodsOf(mock.Name).Any());
        var hasResets = mocks.Exists(mock => file.MethodsOf(mock.Name).Any(method =>
            !IsHelper(file, mock.Name, method.Name)
            && file.Api.Find(mock.Name, $"Reset{method.Name}Calls") is not null
            && IsHelper(file, mock.Name, $"Reset{method.Name}")));

        entry = entry
            .WithSwitch("stub", hasMethods && !file.Contains("was just called\")"u8))
            .WithSwitch("with-resets", hasResets);

        var asMockery = entry.WithSwitch("mockery-fields", true);
        return file.GeneratedBy.Tool == "mockery" ? [asMockery, entry] : [entry, asMockery];
    }
}
