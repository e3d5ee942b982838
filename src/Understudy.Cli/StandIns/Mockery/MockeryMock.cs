using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Generation;
using Understudy.Go.Mocks;
using Understudy.Go.Mocks.Styles;
using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>One mock that a mockery run makes.</summary>
/// <param name="Source">The package of its interface.</param>
/// <param name="Target">The interface, and the mock's name.</param>
/// <param name="Path">Its file; null to print it.</param>
/// <param name="Package">That file's package.</param>
/// <param name="Settings">The settings in force for it.</param>
internal sealed record MockeryMock(
    Source Source, MockTarget Target, string? Path, string Package, MockerySettings Settings)
{
    /// <summary>What the header of a v2 mock has in it, in mockery's output and in ours.</summary>
    public const string V2Trace = "mockery v2";

    private static readonly string[] TemplateData =
    [
        "boilerplate-file",
        "mock-build-tags",
        "unroll-variadic",
        "skip-ensure",
        "stub-impl",
        "with-resets",
        "with-expecter",
    ];

    public bool HasExpecterByDefault { get; init; } = true;

    /// <summary>Makes one request of the mocks that share a file. The first one's settings shape the file.</summary>
    public static void AddRequests(Plan plan, IEnumerable<MockeryMock> mocks, Invocation call)
    {
        foreach (var file in mocks.GroupBy(mock => $"{mock.Path}\0{mock.Source.Directory}"))
        {
            plan.Attempt(null, () => plan.Requests.Add(file.First().ToRequest([.. file], plan, call)));
        }
    }

    private MockRequest ToRequest(List<MockeryMock> mocks, Plan plan, Invocation call)
    {
        if (Settings["force-file-write"] is { } force
            && !Settings.IsOn("force-file-write")
            && !plan.IsCheck
            && File.Exists(Path))
        {
            throw force.Error(
                $"{System.IO.Path.GetFileName(Path)} exists, and force-file-write is false; "
                + "remove the file or set it to true");
        }

        var replacements = mocks.ConvertAll(mock => TypeReplacements.Read(mock.Settings, Source));
        var header = ReadHeader(call) with { Imports = [.. replacements.SelectMany(each => each.Aliases)] };
        var targets = mocks.Zip(replacements, (mock, replaced) => mock.Target with
        {
            Style = mock.ReadStyle(),
            WithCheck = mock.Settings.Text("template") == "matryer" && !mock.IsOn("skip-ensure", false),
            Replacements = replaced.Rules,
        });

        var output = new OutputOptions(call.WorkingDirectory, Path, Package) { Header = header, Force = true };
        return new MockRequest([Source], output, ReadStyle())
        {
            Targets = [.. targets],
            IsPartial = true,
        };
    }

    private bool IsOn(string key, bool otherwise) => Settings.CodeSetting(key)?.AsSwitch(key) ?? otherwise;

    private MockStyle ReadStyle()
    {
        foreach (var data in Settings.IsV3 ? Settings.Merged("template-data") : [])
        {
            data.RequireKeysAmong(TemplateData);
        }

        return Settings.Text("template") switch
        {
            null or "testify" => new TestifyStyle
            {
                UnrollsVariadic = IsOn("unroll-variadic", !Settings.IsV3),
                WithExpecter = Settings.IsV3 || IsOn("with-expecter", HasExpecterByDefault),
            },
            "matryer" => new MoqStyle
            {
                IsStub = IsOn("stub-impl", false),
                WithResets = IsOn("with-resets", false),
                Dialect = MoqDialect.Mockery,
            },
            var custom => throw Settings["template"]!.Error(
                $"the custom template {custom} is not supported; use testify or matryer"),
        };
    }

    private FileHeader ReadHeader(Invocation call)
    {
        var boilerplate = Settings.CodeSetting("boilerplate-file")?.AsText("boilerplate-file") is { Length: > 0 } file
            ? TextFile.ReadExactly(Paths.Absolute(file, call.WorkingDirectory)).Split('\n')
            : [];

        // Before mock-build-tags existed, a constraint was put into the boilerplate or the note.
        var note = Settings.Text("note")?.Replace(@"\n", "\n").Split('\n') ?? [];
        var tags = Settings.CodeSetting("mock-build-tags");
        var constraint = tags?.AsText("mock-build-tags") is { Length: > 0 } expression
            ? BuildConstraint.Parse(expression)
                ?? throw tags.Error("mock-build-tags is malformed; write tags joined by &&, || and !")
            : boilerplate.Concat(note).Select(ConstraintIn).FirstOrDefault(found => found is not null);

        var localPrefix = Settings.Merged("formatter-options")
            .Select(options => options["goimports"]?.AsMapping("goimports")["local-prefix"])
            .FirstOrDefault(prefix => prefix is not null);

        return new FileHeader
        {
            Notes =
            [
                $"Stands in for {(Settings.IsV3 ? "mockery v3" : V2Trace)}.",
                .. note.Where(line => ConstraintIn(line) is null),
            ],
            Licence = string.Join('\n', boilerplate.Where(line => ConstraintIn(line) is null)),
            IsLicenceFirst = true,
            Constraint = constraint,
            LocalPrefixes = CommaList.Split(localPrefix?.AsText("local-prefix")),
        };
    }

    private static BuildConstraint? ConstraintIn(string line) => line.TrimStart('/', ' ').Split(' ', 2) switch
    {
        ["go:build", var expression] => BuildConstraint.Parse(expression),
        ["+build", var options] => BuildConstraint.Parse($"{BuildConstraint.ParseLegacy([options])}"),
        _ => null,
    };
}
