using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;
using Understudy.Go.Syntax;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>mockery with a packages section, in v2 and v3: works out which interfaces get which mocks.</summary>
internal sealed class PackagesMode(Plan plan, MockeryConfig config, bool isV3)
{
    private const string DirectivePrefix = "mockery:";

    private readonly MockerySettings _top = config.Settings(isV3);

    public static void Fill(Plan plan, MockeryConfig config)
    {
        var mode = new PackagesMode(plan, config, config.IsV3() ?? !WasRunAsV2(plan, config));

        plan.IsDryRun = mode._top.IsOn("dry-run");
        MockeryMock.AddRequests(plan, mode.FindMocks(), config.Call);
    }

    /// <summary>
    /// For a config that both versions could read: what go.mod pins, or else what earlier output shows.
    /// </summary>
    private static bool WasRunAsV2(Plan plan, MockeryConfig config)
    {
        if (plan.Codebase.LoaderIn(config.Call.WorkingDirectory, null).Locator is ModuleLocator modules
            && modules.DependenceOn("github.com/vektra/mockery/v2") is var v2
            && modules.DependenceOn("github.com/vektra/mockery/v3") is var v3
            && v2 != v3)
        {
            return v2 > v3;
        }

        return new PackagesMode(new Plan(plan.Codebase, input: null), config, isV3: false).FindMocks()
            .Where(mock => File.Exists(mock.Path))
            .Select(mock =>
                File.ReadLines(mock.Path!).TakeWhile(line => !line.StartsWith("package ", StringComparison.Ordinal)))
            .Any(header =>
                header.Any(line => line.Contains(MockeryMock.V2Trace) || line.Contains("by mockery. DO NOT EDIT")));
    }

    private List<MockeryMock> FindMocks() =>
    [
        .. Workers.Map(FindPackages(), package =>
        {
            var mocks = new List<MockeryMock>();
            plan.Attempt(package.Location, () => FindMocks(package, mocks));
            return mocks;
        }).SelectMany(mocks => mocks),
    ];

    /// <summary>Parents come first, so that a listed package inherits from a recursive one above it.</summary>
    private List<ListedPackage> FindPackages()
    {
        var packages = new OrderedDictionary<string, ListedPackage>();

        foreach (var entry in config.Packages!.Entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            plan.Attempt(entry.KeyLocation, () => AddPackages(entry, packages));
        }

        return [.. packages.Values];
    }

    private void AddPackages(YamlEntry entry, OrderedDictionary<string, ListedPackage> packages)
    {
        var path = entry.Key.TrimEnd('/');
        var body = entry.Value.AsMapping(path).RequireKeysAmong("config", "interfaces");
        var settings = (packages.GetValueOrDefault(path)?.Settings ?? _top).With(body["config"]);
        var pattern = settings.IsOn("recursive") && !path.Contains("...") ? $"{path}/..." : path;
        var tags = settings.Text(isV3 ? "build-tags" : "tags");

        foreach (var source in plan.Find([pattern], config.Call.WorkingDirectory, tags))
        {
            var importPath = source.ImportPath ?? source.Directory;
            var isListed = !source.IsMatch || importPath == path;

            if (isListed || !IsExcluded(source, importPath, settings))
            {
                var interfaces = isListed ? body["interfaces"]?.AsMapping("interfaces") : null;
                packages[importPath] = new ListedPackage(source, settings, interfaces, entry.KeyLocation);
            }
        }
    }

    private bool IsExcluded(Source source, string importPath, MockerySettings settings)
    {
        var key = isV3 ? "exclude-subpkg-regex" : "exclude";

        return settings[key] is { } rules && rules.AsTexts(key).Exists(rule => isV3
            ? GoRegex.IsMatch(rule, importPath, rules.Location)
            : importPath.StartsWith(rule, StringComparison.Ordinal)
              || Paths.Below(Paths.Absolute(rule, config.Call.WorkingDirectory), source.Directory) is not null);
    }

    private void FindMocks(ListedPackage package, List<MockeryMock> mocks)
    {
        var entries = CatalogEntry.List(package.Source);
        var listed = package.Interfaces?.Entries.ToDictionary(entry => entry.Key) ?? [];

        foreach (var entry in entries)
        {
            plan.Attempt(package.Location, () =>
                mocks.AddRange(MocksOf(entry, package, listed.GetValueOrDefault(entry.Name))));
        }

        foreach (var missing in listed.Keys.Except(entries.Select(entry => entry.Name)))
        {
            var hint = Spelling.Hint(
                missing, entries.Select(entry => entry.Name), "remove it, or check the build tags");
            var severity = isV3 || package.Settings.IsOn("fail-on-missing") ? Severity.Error : Severity.Warning;

            plan.Report(
                new Diagnostic(
                    severity,
                    listed[missing].KeyLocation,
                    $"{package.Source.ImportPath} has no interface {missing}; {hint}"));
        }
    }

    private List<MockeryMock> MocksOf(CatalogEntry entry, ListedPackage package, YamlEntry? listing)
    {
        var directives = isV3 && entry.Syntax.Type is InterfaceSyntax or NameSyntax ? ReadDirectives(entry) : null;
        var isNamed = listing is not null || directives is not null;

        // v2 passes over generated files even for an interface that is listed.
        var isSkipped = entry.File.Origin != FileOrigin.Person
                        && !(package.Settings.Switch("include-auto-generated") ?? !isV3)
                        && !(isV3 && isNamed);

        if (isSkipped || !(isNamed || IsChosenByRule(entry, package.Settings)))
        {
            return [];
        }

        var own = listing?.Value.AsMapping(entry.Name).RequireKeysAmong("config", "configs");
        var settings = package.Settings.With(own?["config"]);
        var variants = own?["configs"]?.AsItems() is [_, ..] configs ? configs.Select(settings.With) : [settings];

        return
        [
            .. variants.Select(variant => variant.With(directives))
                .Where(variant => variant.Switch("generate") != false)
                .Select(variant => MockeryNaming.Place(entry, package.Source, variant, config))
                .Select(mock => mock with { Target = mock.Target with { IsOptional = !isNamed } }),
        ];
    }

    private bool IsChosenByRule(CatalogEntry entry, MockerySettings settings)
    {
        var (include, exclude) = isV3
            ? ("include-interface-regex", "exclude-interface-regex")
            : ("include-regex", "exclude-regex");

        var isMatch = settings.IsOn("all")
            || (settings.Matches(include, entry.Name) == true && settings.Matches(exclude, entry.Name) != true);

        return isMatch && MockeryRules.IsMockable(entry, settings);
    }

    /// <summary>The <c>//mockery:key: value</c> lines of a doc comment, as one piece of YAML.</summary>
    private static YamlNode? ReadDirectives(CatalogEntry entry)
    {
        var lines = entry.Syntax.Comments.RawLines
            .Where(line => line.StartsWith(DirectivePrefix, StringComparison.Ordinal))
            .Select(line => line[DirectivePrefix.Length..])
            .ToList();

        return lines.Count == 0 ? null : YamlReader.ReadEmbedded(string.Join('\n', lines), entry.Location);
    }

    private sealed record ListedPackage(
        Source Source, MockerySettings Settings, YamlMapping? Interfaces, Location? Location);
}
