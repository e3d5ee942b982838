using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Go.Syntax;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>The files of mockery's testify template, in all versions. They give only the interface's name.</summary>
internal sealed class TestifyFiles : MockFiles
{
    protected override string Style => "testify";

    protected override bool IsMock(InheritedFile file, string type) => file.Api.EmbedsFromRuntime(type, "Mock");

    protected override bool IsHelper(InheritedFile file, string mock, string method) => method == "EXPECT";

    // Whether an unexported type's mock is exported by default depends on where it goes, so its name is always given.
    protected override string DefaultName(string type) =>
        type == "*" || Identifiers.IsExported(type) ? $"Mock{type}" : "";

    protected override IEnumerable<ConfigEntry> Complete(
        ConfigEntry entry, InheritedFile file, List<MockOf> mocks, SourceType origin)
    {
        var hasExpecter = mocks.Exists(mock => file.Api.Find("", $"{mock.Name}_Expecter") is not null);
        var isVariadic = mocks.Exists(mock => file.MethodsOf(mock.Name).Any(method => method.Signature.IsVariadic));

        // Only the bodies tell: an unrolling mock gathers the values of a call one by one.
        var unrolls = file.Contains(file.GeneratedBy.IsInherited ? "_ca = append(_ca"u8 : ":= range "u8);

        // Without a variadic method nothing shows, so the default of the file's version is taken.
        var isV3 = file.Header.Contains("template: testify") || file.Header.Contains("mockery v3");

        entry = entry.WithSwitch("no-expecter", !hasExpecter);
        return [(isVariadic ? unrolls : !isV3) ? entry : entry.With("unroll-variadic", "false")];
    }
}
