using System.Text.RegularExpressions;
using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Go.Api;
using Understudy.Go.Packages;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>mockgen's files. The header names the source: a package, or a file as seen from some folder.</summary>
internal sealed partial class MockgenFiles : MockFiles
{
    protected override string Style => "gomock";

    [GeneratedRegex(@"^// Source: (?<source>.+?)(?<list> \(interfaces: .*\))?\s*$", RegexOptions.Multiline)]
    private static partial Regex SourceLine { get; }

    [GeneratedRegex(@"-build_flags[= ].*?-tags[= ][""']?(?<tags>[\w.,]+)")]
    private static partial Regex Tags { get; }

    protected override bool IsMock(InheritedFile file, string type) =>
        file.Api.Runtime.Exists(MockLibraries.IsGomock)
        && file.Api.Find(type, "EXPECT")?.Result?.Name.EndsWith("Recorder", StringComparison.Ordinal) == true;

    protected override bool IsHelper(InheritedFile file, string mock, string method) =>
        method is "EXPECT" or "ISGOMOCK";

    protected override IEnumerable<SourceType> NamedSources(InheritedFile file, List<MockOf> mocks, SourceSearch search)
    {
        var line = SourceLine.Match(file.Header);
        var source = line.Groups["source"].Value.Replace('\\', '/');

        if (source.Contains('\0') || source == "" || (line.Groups["list"].Success && source[0] is '.' or '/'))
        {
            return base.NamedSources(file, mocks, search);
        }

        return line.Groups["list"].Success
            ? InPackage(source, file, mocks, search)
            : Paths.Ancestors(file.Directory)
                .Select(start => Paths.Absolute(source, start))
                .Distinct()
                .Where(File.Exists)
                .SelectMany(path => search.TypesOfFile(path, file)
                    .Where(origin => mocks.Exists(mock => mock.Type == origin.Name))
                    .Take(1));
    }

    protected override IEnumerable<ConfigEntry> Complete(
        ConfigEntry entry, InheritedFile file, List<MockOf> mocks, SourceType origin)
    {
        var isTyped = file.Api.Syntax.Types.Exists(type => file.Api.EmbedsFromRuntime(type.Name, "Call"));
        var runtime = file.Api.Runtime.First(MockLibraries.IsGomock)[..^"/gomock".Length];

        entry = entry.WithSwitch("typed", isTyped);
        if (Tags.Match(file.Header) is { Success: true } flag)
        {
            entry = entry.With("tags", flag.Groups["tags"].Value);
        }

        // Like mockgen's source mode, an entry without types takes in the interfaces that the file gains.
        ConfigEntry[] forms = origin.IsWholeFile ? [entry with { Types = [] }, entry] : [entry];
        return forms.Concat(forms.Select(form => form.With("runtime", runtime)));
    }
}
