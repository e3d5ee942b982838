using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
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
    SourcePackage Source, MockTarget Target, string? Path, string Package, MockerySettings Settings)
{
    public bool HasExpecterByDefault { get; init; } = true;

    /// <summary>The line of the config that asks for it.</summary>
    public Location? Origin { get; init; }

    /// <summary>The address of its custom template's schema.</summary>
    public string? Schema { get; init; }

    /// <summary>It was found in a folder that need not hold working code.</summary>
    public bool IsBestEffort { get; init; }

    /// <summary>All the packages of its config.</summary>
    public Lazy<List<Package>>? ConfigPackages { get; init; }

    /// <summary>Makes one request of the mocks that share a file. The first one's settings shape the file.</summary>
    public static void AddRequests(Plan plan, IEnumerable<MockeryMock> mocks, Invocation call)
    {
        var templates = new CustomTemplates(call);

        foreach (var file in mocks.GroupBy(mock => $"{mock.Path}\0{mock.Source.Directory}"))
        {
            var first = file.First();
            plan.Attempt(first.Origin, () => plan.Requests.Add(first.ToRequest([.. file], templates, plan, call)));
        }
    }

    private static BuildConstraint? ConstraintIn(string line) => line.TrimStart('/', ' ').Split(' ', 2) switch
    {
        ["go:build", var expression] => BuildConstraint.Parse(expression),
        ["+build", var options] => BuildConstraint.Parse($"{BuildConstraint.ParseLegacy([options])}"),
        _ => null,
    };

    private static string[] ReadBoilerplate(YamlNode? setting, Invocation call)
    {
        if (setting?.AsText("boilerplate-file") is not { Length: > 0 } file)
        {
            return [];
        }

        try
        {
            return TextFile.ReadExactly(Paths.Absolute(file, call.WorkingDirectory)).Split('\n');
        }
        catch (InputException error) when (error.Location is { Line: 0 } && setting.Location is not null)
        {
            throw setting.Error($"{file}: {error.Message}");
        }
    }

    private MockRequest ToRequest(List<MockeryMock> mocks, CustomTemplates templates, Plan plan, Invocation call)
    {
        var codes = mocks.ConvertAll(Settings.Dialect.ReadCode);
        if (codes[0].Protection is { } protection && !plan.IsCheck && File.Exists(Path) && !plan.IsAdopted(Path))
        {
            throw protection.Error(
                $"{System.IO.Path.GetFileName(Path)} exists, and force-file-write is false; "
                + "remove the file or set it to true");
        }

        var header = ReadHeader(codes[0], call) with { Imports = [.. codes.SelectMany(code => code.Imports)] };
        var targets = mocks.Zip(codes, (mock, code) => mock.Target with
        {
            Style = code.Style,
            WithCheck = code.WithCheck,
            Replacements = code.Replacements,
        }).ToList();

        var output = new OutputOptions(call.WorkingDirectory, Path, Package) { Header = header, Force = true };
        return new MockRequest([Source], output, codes[0].Style)
        {
            Targets = targets,
            Renderer = templates.For(mocks, targets),
            IsPartial = true,
            IsBestEffort = IsBestEffort,
            AliasHomes = codes[0].SeeksAliases ? ConfigPackages : null,
            Origin = Origin,
        };
    }

    private FileHeader ReadHeader(MockCodeSettings code, Invocation call)
    {
        var boilerplate = ReadBoilerplate(code.BoilerplateFile, call);

        // Before mock-build-tags existed, a constraint was put into the boilerplate or the note.
        var note = code.Note?.Replace(@"\n", "\n").Split('\n') ?? [];
        var constraint = code.BuildTags?.AsText("mock-build-tags") is { Length: > 0 } expression
            ? BuildConstraint.Parse(expression)
                ?? throw code.BuildTags.Error("mock-build-tags is malformed; write tags joined by &&, || and !")
            : boilerplate.Concat(note).Select(ConstraintIn).FirstOrDefault(found => found is not null);

        return new FileHeader
        {
            Notes =
            [
                $"Stands in for {Settings.Dialect.Vocabulary.Trace}.",
                .. note.Where(line => ConstraintIn(line) is null),
            ],
            Licence = string.Join('\n', boilerplate.Where(line => ConstraintIn(line) is null)),
            IsLicenceFirst = true,
            Constraint = constraint,
            LocalPrefixes = CommaList.Split(code.LocalPrefix),
        };
    }
}
