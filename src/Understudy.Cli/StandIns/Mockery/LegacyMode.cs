using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Flags;
using Understudy.Cli.StandIns.Templates;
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

        Require(settings.IsOn("all") == (_name is null), "give either --name or --all, or a config with packages");
        Require(_isExact || !namesOneMock, "--filename and --structname need one exact --name");
        Require(settings.Text("srcpkg") is null || settings.Text("dir") is null or ".", "give --dir or --srcpkg");
        Require(settings.Text("case") is null or "camel" or "snake" or "underscore", "--case takes camel or snake");

        void Require(bool holds, string problem)
        {
            if (!holds)
            {
                throw flags.Misuse(problem);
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
        var mocks = Sources(plan).SelectMany(source => CatalogEntry.List(source)
            .Where(entry => IsWanted(entry, seen))
            .Select(entry => ToMock(source, entry)));

        var chosen = (_isExact ? mocks.Take(1) : mocks).ToList();
        if (chosen.Count == 0 && _name is not null)
        {
            var hint = Spelling.Hint(_name, seen, "check the name and --dir, or add --recursive");
            throw new InputException(null, $"no interface matches {_name}; {hint}");
        }

        MockeryMock.AddRequests(plan, chosen, _call);
    }

    private IEnumerable<Source> Sources(Plan plan)
    {
        var (workingDirectory, tags) = (_call.WorkingDirectory, _settings.Text("tags"));
        var top = plan.Find([_settings.Text("srcpkg") ?? Root], workingDirectory, tags);
        var sources = _settings.IsOn("all") || _settings.IsOn("recursive")
            ? plan.Find([$"{_settings.Text("srcpkg") ?? Root}/..."], workingDirectory, tags)
            : top;

        var excluded = _settings["exclude"]?.AsTexts("exclude")
            .ConvertAll(path => Paths.Absolute(path, workingDirectory)) ?? [];
        return sources.Where(source =>
            !excluded.Exists(prefix => source.Directory.StartsWith(prefix, StringComparison.Ordinal)));
    }

    private bool IsWanted(CatalogEntry entry, List<string> seen)
    {
        seen.Add(entry.Name);

        return (_name is null || (_isExact ? entry.Name == _name : GoRegex.IsMatch(_name, entry.Name)))
               && MockeryRules.IsMockable(entry, _settings);
    }

    private MockeryMock ToMock(Source source, CatalogEntry entry)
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

        return new MockeryMock(source, target, path, package, _settings) { HasExpecterByDefault = false };
    }

    private string MockName(CatalogEntry entry)
    {
        var isExported = _settings.IsOn("exported");

        return !IsInPackage || KeepsTree ? isExported ? Identifiers.UpperFirst(entry.Name) : entry.Name
            : isExported || entry.IsExported ? $"Mock{entry.Name}"
            : $"mock{Identifiers.UpperFirst(entry.Name)}";
    }

    private string Folder(Source source)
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
