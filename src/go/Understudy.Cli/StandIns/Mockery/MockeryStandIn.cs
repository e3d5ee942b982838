using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns.Mockery;

internal sealed class MockeryStandIn : StandIn
{
    public override string Name => "mockery";

    public override string Original => "vektra/mockery v2 and v3";

    protected override FlagSyntax Syntax => FlagSyntax.Gnu;

    protected override string Example =>
        "     (with a .mockery.yaml)\n  understudy mockery --name Store --with-expecter";

    protected override Job Translate(FlagSet flags, Invocation call)
    {
        var known = DeclareFlags(flags);
        var words = flags.Parse(call.Arguments);

        var given = new YamlMapping(null, [.. known.Where(flag => flag.IsGiven).Select(ToEntry)]);
        return words switch
        {
            [] => GenerateAndWarn(MockeryConfig.Load(given, call), flags),
            ["version"] => throw flags.Version(),
            ["init", var package] => Init(package, given, call, flags),
            ["migrate", ..] =>
                throw new UsageException("mockery: migrate is not supported; v2 configs are read as they are"),
            ["showconfig", ..] => throw new UsageException(
                "mockery: showconfig is not supported; `understudy generate --check` shows what would change"),
            _ => throw flags.Misuse($"unexpected argument {words[0]}"),
        };
    }

    private static YamlEntry ToEntry(Flag flag)
    {
        YamlNode value = flag.Names[^1] is "exclude" or "replace-type"
            ? new YamlSequence(null, [.. flag.Values.Select(item => new YamlScalar(null, item))])
            : new YamlScalar(null, flag.Values[^1]);

        return new YamlEntry(flag.Names[^1], null, value);
    }

    private static Job Init(string package, YamlMapping given, Invocation call, FlagSet flags)
    {
        var path = Paths.Absolute(
            given["config"]?.AsText("config") ?? MockeryConfig.DefaultFileName, call.WorkingDirectory);

        var starter = $"template: testify\npackages:\n  \"{package}\":\n    config:\n      all: true\n";

        return Identifiers.IsImportPath(package)
            ? Job.Creating(path, starter, force: false, "remove it first")
            : throw flags.Misuse($"{package} is not an import path");
    }

    private static Job GenerateAndWarn(MockeryConfig config, FlagSet flags)
    {
        if (config.Unread is not { } unread)
        {
            return Generate(config, flags);
        }

        var warning = new Diagnostic(
            Severity.Warning,
            new Location(unread, 1, 1),
            "this config is ignored, since only YAML and JSON are read; rewrite it as .mockery.yaml");

        try
        {
            var job = Generate(config, flags);
            return job with { Fill = (plan => plan.Report(warning)) + job.Fill };
        }
        catch (UsageException refusal)
        {
            throw new UsageException($"{refusal.Message} ({unread} is ignored: only YAML and JSON are read)");
        }
    }

    private static Job Generate(MockeryConfig config, FlagSet flags)
    {
        // A line left over from before the config had packages would write the whole tree of mocks below itself.
        if (config is { Packages: not null, Call.IsDirective: true, Flags: var given } && given["config"] is null
            && Path.GetDirectoryName(config.Path) != config.Call.WorkingDirectory)
        {
            return new Job(_ => { }) { DefersTo = config.Path };
        }

        if (config.Packages is not null)
        {
            return new Job(plan => PackagesMode.Fill(plan, config)) { Config = config.Path };
        }

        var v2 = V2Dialect.Instance;
        if (config.Root.Entries.Exists(entry =>
                !v2.Vocabulary.Keys.Contains(entry.Key)
                && IDialect.All.Any(other => other.Vocabulary.Keys.Contains(entry.Key))))
        {
            throw new InputException(config.Start, "the config lists no packages; add some under `packages:`");
        }

        var legacy = new LegacyMode(config.Settings(v2), config.Call, flags);
        return new Job(legacy.Fill) { Config = config.Path };
    }

    private static List<Flag> DeclareFlags(FlagSet flags)
    {
        List<Flag> known =
        [
            flags.Text("config", "The config file. Default: the nearest .mockery.yaml."),
            flags.Text("name", "The interface to mock, or a regular expression."),
            flags.Switch("all", "Mock every interface, here and below."),
            flags.Text("dir", "The folder to search. Default: ."),
            flags.Text("srcpkg", "The import path to search, instead of a folder."),
            flags.Switch("r recursive", "Search the folders below too."),
            flags.Text("exclude", "A path prefix not to search. Repeatable."),
            flags.Text("output", "The folder to write to. Default: ./mocks."),
            flags.Text("outpkg", "The output's package. Default: mocks."),
            flags.Text("packageprefix", "Name the output's package with this and the source's name."),
            flags.Switch("inpkg inpackage", "Write into the source's package."),
            flags.Switch("inpackage-suffix", "Name such files NAME_mock.go, not mock_NAME.go."),
            flags.Switch("testonly", "Write _test.go files."),
            flags.Switch("keeptree", "Mirror the source's folders below the output."),
            flags.Text("case", "The case of file names: camel, snake or underscore."),
            flags.Text("filename", "The file's name, with one exact --name."),
            flags.Text("structname", "The mock's name, with one exact --name."),
            flags.Switch("exported", "Export the mocks of unexported interfaces."),
            flags.Switch("with-expecter", "Add the EXPECT() API."),
            flags.Switch("unroll-variadic", "Match each variadic value on its own. Default: true."),
            flags.Text("replace-type", "Write one type as another: pkg[.Type]=[alias:]pkg[.Type]. Repeatable."),
            flags.Text("tags", "Build tags under which to read the source."),
            flags.Text("mock-build-tags", "A //go:build expression for the output."),
            flags.Text("boilerplate-file", "A licence to put at the top."),
            flags.Text("note", "A comment to put below the header."),
            flags.Switch("disable-func-mocks", "Do not mock func types."),
            flags.Switch("disable-config-search", "Read no config file unless --config names one."),
            flags.Switch("print", "Print the mocks instead of writing them."),
            flags.Switch("d dry-run", "Write nothing."),
            flags.Switch("disable-version-string", "Changes nothing: the header has no version."),
            flags.Switch("quiet", "Changes nothing: there is no log."),
            flags.Text("log-level", "Changes nothing: there is no log."),
        ];

        flags.Refuse("cpuprofile", takesValue: true, "there is no Go program to profile; remove it");
        flags.Refuse("memprofile", takesValue: true, "there is no Go program to profile; remove it");
        return known;
    }
}
