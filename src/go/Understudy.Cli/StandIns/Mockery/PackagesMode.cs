using Understudy.Cli.Files;
using Understudy.Cli.Running;
using Understudy.Cli.StandIns.Mockery.Dialects;
using Understudy.Go.Diagnostics;
using Understudy.Go.Generation;
using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Cli.StandIns.Mockery;

/// <summary>mockery with a packages section: works out which interfaces get which mocks.</summary>
internal sealed class PackagesMode(Plan plan, MockeryConfig config, IDialect dialect)
{
    private readonly MockerySettings _top = config.Settings(dialect);

    public static void Fill(Plan plan, MockeryConfig config)
    {
        config = config with { ModuleRoot = plan.Codebase.ModuleRoot(config.Call.WorkingDirectory) };
        var mode = new PackagesMode(plan, config, DialectChoice.For(config, plan));

        plan.IsDryRun = mode._top.IsOn("dry-run");
        MockeryMock.AddRequests(plan, mode.FindMocks(), config.Call);
    }

    public List<MockeryMock> FindMocks()
    {
        var packages = FindPackages();
        var all = new Lazy<List<Package>>(() =>
        [
            .. packages.Select(package => package.Source.Load()).OfType<Package>()
                .OrderBy(package => $"/{package.Ref.Path}/".Contains("/internal/"))
                .ThenBy(package => package.Ref.Path, StringComparer.Ordinal),
        ]);

        var found = Workers.Map(packages, package =>
        {
            var mocks = new List<MockeryMock>();
            plan.Attempt(package.Location, () => FindMocks(package, mocks));
            return mocks;
        });

        return [.. found.SelectMany(mocks => mocks).Select(mock => mock with { ConfigPackages = all })];
    }

    /// <summary>Parents come first, so that a listed package inherits from a recursive one above it.</summary>
    private List<ListedPackage> FindPackages()
    {
        var packages = new OrderedDictionary<string, ListedPackage>();
        var entries = config.Packages!.Entries.Select(entry => entry with { Key = ImportPathOf(entry.Key) });

        foreach (var entry in entries.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            plan.Attempt(entry.KeyLocation, () => AddPackages(entry, packages));
        }

        return [.. packages.Values];
    }

    /// <summary>Some releases take a folder for a key, such as "./".</summary>
    private string ImportPathOf(string key)
    {
        var here = config.Call.WorkingDirectory;
        var isOwnFolder = key.Split('/')[0] == "." && !key.Contains("..") && !key.Contains('\0');

        return (isOwnFolder && plan.Codebase.ModuleRoot(Paths.Absolute(key, here)) == config.ModuleRoot
            ? plan.Codebase.LoaderIn(here, null).Locator.ImportPathOf(Paths.Absolute(key, here))
            : null) ?? key.TrimEnd('/');
    }

    private void AddPackages(YamlEntry entry, OrderedDictionary<string, ListedPackage> packages)
    {
        var (path, earlier) = (entry.Key, packages.GetValueOrDefault(entry.Key));
        var body = entry.Value.AsMapping(path).RequireKeysAmong("config", "interfaces");
        var interfaces = body["interfaces"]?.AsMapping("interfaces").Entries ?? [];
        var settings = (earlier?.Settings ?? _top).With(body["config"], Level.Package);
        var wasFound = false;

        // Recursion is not inherited: what lies below a listed package still belongs to the recursive one above.
        var isRecursive = _top.With(body["config"], Level.Package).IsOn("recursive") && !path.Contains("...");

        foreach (var source in FindSources(isRecursive ? $"{path}/..." : path, settings, entry.KeyLocation))
        {
            var importPath = source.ImportPath ?? source.Directory;
            var isListed = !source.IsMatch || importPath == path;
            wasFound |= isListed;

            if (isListed || !dialect.Excludes(importPath, Paths.ImportSuffix(path, importPath) ?? importPath, settings))
            {
                // Two spellings of one path may each list interfaces.
                List<YamlEntry> listed = isListed ? [.. interfaces.Concat(earlier?.Interfaces ?? [])] : [];
                packages[importPath] = new ListedPackage(source, settings, listed, entry.KeyLocation);
            }
        }

        foreach (var listing in wasFound ? [] : interfaces)
        {
            ReportMissing(listing, path, "remove it, or correct the package's path", settings);
        }
    }

    private List<SourcePackage> FindSources(string pattern, MockerySettings settings, Location? location)
    {
        try
        {
            return plan.FindImport(pattern, config.Call.WorkingDirectory, _top.Text(dialect.Vocabulary.TagsKey));
        }
        catch (PackageNotFoundException error) when (error.Lookup.Nonexistence != Nonexistence.Unknown)
        {
            var gap = error.Lookup.Nonexistence == Nonexistence.NoModule ? Gap.Module : Gap.Package;

            plan.Report(new Diagnostic(dialect.SeverityOf(gap, settings), location, error.Message));
            return [];
        }
    }

    private void FindMocks(ListedPackage package, List<MockeryMock> mocks)
    {
        var entries = DeclaredType.List(package.Source);
        var names = entries.Select(entry => entry.Name);
        var listed = package.Interfaces.DistinctBy(entry => entry.Key).ToDictionary(entry => entry.Key);

        foreach (var entry in entries)
        {
            var listing = listed.GetValueOrDefault(entry.Name);
            plan.Attempt(listing?.KeyLocation ?? package.Location, () =>
                mocks.AddRange(MocksOf(entry, package, listing)));
        }

        foreach (var missing in listed.Keys.Except(names))
        {
            var hint = DidYouMean.Hint(missing, names, "remove it, or check the build tags");
            ReportMissing(listed[missing], package.Source.ImportPath, hint, package.Settings);
        }
    }

    private void ReportMissing(YamlEntry listing, string? package, string hint, MockerySettings settings) =>
        plan.Report(new Diagnostic(
            dialect.SeverityOf(Gap.Interface, settings),
            listing.KeyLocation,
            $"{package} has no interface {listing.Key}; {hint}"));

    private List<MockeryMock> MocksOf(DeclaredType entry, ListedPackage package, YamlEntry? listing)
    {
        if (dialect.PassesOver(entry.File, package.Settings, isListed: listing is not null))
        {
            return [];
        }

        var directives = dialect.ReadDirectives(entry, plan);
        var isNamed = listing is not null || directives is not null;
        if (!isNamed && !IsChosenByRule(entry, package.Settings))
        {
            return [];
        }

        var own = listing?.Value.AsMapping(entry.Name).RequireKeysAmong("config", "configs");
        var settings = package.Settings.With(own?["config"], Level.Interface);
        var variants = own?["configs"]?.AsItems() is [_, ..] configs
            ? configs.Select(variant => settings.With(variant, Level.Interface))
            : [settings];

        return settings.With(directives, Level.Interface).Switch("generate") == false
            ? []
            : [.. variants.Select(variant => Place(variant.With(directives, Level.Interface)))];

        MockeryMock Place(MockerySettings variant)
        {
            var place = dialect.Place(entry, variant, config);
            var target = new MockTarget(entry.Name, place.Name) { IsOptional = !isNamed };
            var path = variant.IsOn("print")
                ? null
                : Paths.Absolute(Path.Join(place.Directory, place.File), config.Call.WorkingDirectory);

            return new MockeryMock(package.Source, target, path, place.Package, variant)
            {
                Origin = listing?.KeyLocation ?? package.Location,
                Schema = place.Schema,
            };
        }
    }

    private bool IsChosenByRule(DeclaredType entry, MockerySettings settings)
    {
        var isMatch = settings.IsOn("all")
            || (settings.Matches(dialect.Vocabulary.IncludeKey, entry.Name) == true
                && settings.Matches(dialect.Vocabulary.ExcludeKey, entry.Name) != true);

        return isMatch && CandidateTypes.IsOffered(entry, settings, plan);
    }

    private sealed record ListedPackage(
        SourcePackage Source, MockerySettings Settings, List<YamlEntry> Interfaces, Location? Location);
}
