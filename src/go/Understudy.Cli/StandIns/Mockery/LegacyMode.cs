using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Cli.Templates;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>mockery without a packages section: --name or --all searches folders, and each mock gets a file.</summary>
internal sealed class LegacyMode
{
    private readonly MockerySettings _settings;
    private readonly Invocation _call;
    private readonly string? _name;
    private readonly bool _isExact;

    public LegacyMode(MockerySettings settings, Invocation call, FlagSet flags)
    {
        (_settings, _call, _name) = (settings, call, settings.Text("name"));
        _isExact = _name?.Any(@"\.+*?()|[]{}^$".Contains) == false;

        var namesOneMock = (settings.Text("filename") ?? settings.Text("structname")) is not null;

        Require(
            settings.IsOn("all") == (_name is null),
            ["name", "all"],
            "give either --name or --all, or a config with packages");
        Require(
            _isExact || !namesOneMock, ["filename", "structname"], "--filename and --structname need one exact --name");
        Require(
            settings.Text("srcpkg") is null || settings.Text("dir") is null or ".",
            ["srcpkg", "dir"],
            "give --dir or --srcpkg");
        Require(
            settings.Text("case") is null or "camel" or "snake" or "underscore",
            ["case"],
            "--case takes camel or snake");

        // The fault is the config's only if no flag has a part in it.
        void Require(bool holds, string[] keys, string problem)
        {
            if (!holds)
            {
                var given = keys.Select(key => settings[key]).OfType<YamlNode>().ToList();

                throw given is [var first, ..] && given.TrueForAll(node => node.Location is not null)
                    ? first.Error(problem)
                    : flags.Misuse(problem);
            }
        }
    }

    private bool IsInPackage => _settings.IsOn("inpackage");

    private bool KeepsTree => _settings.IsOn("keeptree");

    private string Root => Paths.Absolute(_settings.Text("dir") ?? ".", _call.WorkingDirectory);

    public void Fill(Plan plan)
    {
        plan.IsDryRun = _settings.IsOn("dry-run");

        var seen = new List<string>();
        var search = new LegacySearch(plan, _settings, _call.WorkingDirectory);
        var packages = search.Packages().SelectMany(MocksIn);
        var asides = search.AsideFolders().SelectMany(MocksAside);

        // Of two interfaces with one name, the one in a proper package gets the file.
        var chosen = (_isExact ? packages.Concat(asides).Take(1) : asides.Concat(packages)).ToList();
        if (chosen.Count == 0 && _name is not null)
        {
            var hint = DidYouMean.Hint(_name, seen, "check the name and --dir, or add --recursive");
            throw new InputException(_settings["name"]!.Location, $"no interface matches {_name}; {hint}");
        }

        MockeryMock.AddRequests(plan, chosen, _call);

        IEnumerable<MockeryMock> MocksIn(SourcePackage source) => DeclaredType.List(source)
            .Where(entry => !search.Excludes(entry.File.Path) && IsWanted(entry, seen, plan))
            .Select(entry => ToMock(source, entry));

        List<MockeryMock> MocksAside(string folder)
        {
            try
            {
                var mocks = search.In(folder).SelectMany(MocksIn);
                return [.. mocks.Select(mock => mock with { IsBestEffort = !_isExact })];
            }
            catch (InputException error)
            {
                plan.Report(new Diagnostic(
                    Severity.Warning, error.Location ?? new(folder), $"this folder is passed over: {error.Message}"));
                return [];
            }
        }
    }

    private bool IsWanted(DeclaredType entry, List<string> seen, Plan plan)
    {
        seen.Add(entry.Name);

        return (_name is null || (_isExact ? entry.Name == _name : _settings.Matches("name", entry.Name) == true))
               && CandidateTypes.IsOffered(entry, _settings, plan);
    }

    private MockeryMock ToMock(SourcePackage source, DeclaredType entry)
    {
        var sourceName = entry.Declaration.Package.Ref.Name;
        var package = IsInPackage ? sourceName
            : _settings.Text("outpkg") is { } given and not "mocks" ? given
            : _settings.Text("packageprefix") is { } prefix ? prefix + sourceName
            : "mocks";

        var path = _settings.IsOn("print")
            ? null
            : Path.Join(Folder(source), _settings.Text("filename") ?? FileName(entry.Name));
        var name = _settings.Text("structname") ?? MockName(entry);
        var target = new MockTarget(entry.Name, name) { IsOptional = !_isExact };

        return new MockeryMock(source, target, path, package, _settings)
        {
            HasExpecterByDefault = false,
            Origin = _call.IsDirective ? null : (_settings["name"] ?? _settings["all"])?.Location,
        };
    }

    private string MockName(DeclaredType entry)
    {
        var isExported = _settings.IsOn("exported");

        return !IsInPackage || KeepsTree ? isExported ? Identifiers.UpperFirst(entry.Name) : entry.Name
            : isExported || entry.IsExported ? $"Mock{entry.Name}"
            : $"mock{Identifiers.UpperFirst(entry.Name)}";
    }

    private string Folder(SourcePackage source)
    {
        var output = Paths.Absolute(_settings.Text("output") ?? "mocks", _call.WorkingDirectory);
        if (!KeepsTree)
        {
            return IsInPackage ? source.Directory : output;
        }

        // Below a folder called internal, the mocks could not be imported.
        var below = (Paths.Below(Root, source.Directory) ?? source.ImportPath ?? "").Split('/');
        return Paths.Join(
            output, string.Join('/', below.Select(folder => folder == "internal" ? "internal_" : folder)));
    }

    private string FileName(string name)
    {
        name = _settings.Text("case") is "snake" or "underscore" ? Casing.SnakeFlag(name) : name;

        var isTest = _settings.IsOn("testonly");
        var stem = !IsInPackage || (KeepsTree && !isTest) ? name
            : _settings.IsOn("inpackage-suffix") ? $"{name}_mock"
            : $"mock_{name}";

        return isTest ? $"{stem}_test.go" : $"{stem}.go";
    }
}
