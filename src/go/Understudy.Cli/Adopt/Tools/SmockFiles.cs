using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>smock's files, such as its library call writes without any line.</summary>
internal sealed class SmockFiles : MockFiles
{
    protected override string Style => "smock";

    protected override bool IsMock(InheritedFile file, string type) => file.Api.Find(type, "WHEN") is not null;

    protected override bool IsHelper(InheritedFile file, string mock, string method) => method == "WHEN";

    protected override IEnumerable<ConfigEntry> Complete(
        ConfigEntry entry, InheritedFile file, List<MockOf> mocks, SourceType origin) =>
        [entry];
}
