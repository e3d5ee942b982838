using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Go.Generation;

/// <summary>
/// Divides a request into one job per output file, and afterwards judges what the jobs found together.
/// </summary>
internal sealed class RequestPlan
{
    private readonly Request _request;
    private readonly Diagnostic? _fault;

    public RequestPlan(Request request)
    {
        _request = request;

        try
        {
            Jobs =
            [
                .. request.Sources
                    .Where(source => !source.IsMatch || source.PackageName is not null || source.Load() is not null)
                    .Select(source => new Placement(source, PathFor(source), Expand(request.Output.Package, source)))
                    .GroupBy(placement => placement.Key)
                    .Select(group => CreateJob([.. group])),
            ];
        }
        catch (InputException error)
        {
            _fault = error.ToDiagnostic();
        }
    }

    public List<FileJob> Jobs { get; } = [];

    /// <summary>Everything to tell the user, once the jobs have run.</summary>
    public IEnumerable<Diagnostic> Diagnostics()
    {
        List<Diagnostic> all = _fault is null ? [.. Jobs.SelectMany(job => job.Diagnostics)] : [_fault];

        if (_fault is null && !_request.IsPartial && Jobs.TrueForAll(job => job.HasLoaded))
        {
            all.AddRange(UnknownNames().Concat(IdleExclusions()));
        }

        var mayBeEmpty = _request.Sources.All(source => source.IsMatch);
        if (!_request.IsPartial
            && Jobs.TrueForAll(job => job.Output is null)
            && !all.Exists(each => each.Severity == Severity.Error))
        {
            var what = _request is MockRequest ? "no exported interface to mock" : "no exported type with methods";
            all.Add(new Diagnostic(
                mayBeEmpty ? Severity.Warning : Severity.Error,
                null,
                $"{Describe(_request.Sources)} has {what}; choose another source, or name a type with -t"));
        }

        return all.Select(each => each with
        {
            Location = each.Location ?? _request.Origin,
            Severity = _request.IsBestEffort ? Severity.Warning : each.Severity,
        });
    }

    private static string Describe(IReadOnlyList<SourcePackage> sources) => sources switch
    {
        [{ Files: [var file] }] => Path.GetFileName(file),
        [{ IsMatch: false } only] => $"package {only.ImportPath ?? only.PackageName}",
        _ => "the source",
    };

    private static string? Expand(string? text, SourcePackage source) =>
        text?.Contains(OutputOptions.PackagePlaceholder) == true
            ? text.Replace(OutputOptions.PackagePlaceholder, source.PackageName ?? source.Load()?.Ref.Name)
            : text;

    private IEnumerable<Diagnostic> UnknownNames()
    {
        var wanted = _request is MockRequest mock
            ? mock.Targets.Select(target => target.Type)
            : ((ExtractRequest)_request).Types;
        var declared = Jobs
            .SelectMany(job => job.Packages)
            .SelectMany(package => package.Types)
            .Select(type => type.Syntax.Name);
        var found = Jobs.SelectMany(job => job.FoundNames).ToHashSet();
        var clause = Jobs is [{ Packages: [{ Files: [{ Syntax: { } first }, ..] }] }] && _request.Origin is null
            ? first
            : null;

        return wanted.Where(name => !found.Contains(name)).Distinct().Select(name => new Diagnostic(
            Severity.Error,
            clause?.Source.Locate(clause.PackageOffset),
            $"unknown type {name} in {Describe(_request.Sources)}; "
            + DidYouMean.Hint(name, declared, "check the name, and --tags, GOOS and GOARCH")));
    }

    private IEnumerable<Diagnostic> IdleExclusions() => ((_request as ExtractRequest)?.Options.Excluded ?? [])
        .Except(Jobs.OfType<ExtractJob>().SelectMany(job => job.UsedExclusions))
        .Select(name => new Diagnostic(Severity.Warning, null, $"there is no method {name} to exclude; check it"));

    private string? PathFor(SourcePackage source)
    {
        if (Expand(_request.Output.Path, source) is not ({ } path and not "/dev/stdout"))
        {
            return null;
        }

        if (path.Contains(OutputOptions.DirectoryPlaceholder) && !source.Loader.Locator.IsOwn(source.Directory))
        {
            throw new InputException(
                null,
                $"{OutputOptions.DirectoryPlaceholder} would write into {source.Directory}, which is not your code; "
                + $"give a folder of your own, with {OutputOptions.PackagePlaceholder} if need be");
        }

        if (path.Length == 0 || path.Contains('\0') || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException(null, "the output has no file name; give one, such as mocks/mocks.gen.go");
        }

        // "./{dir}/x.go" and "mocks/{dir}/x.go" mean the folder as seen from here.
        var directory = path.StartsWith(OutputOptions.DirectoryPlaceholder, StringComparison.Ordinal)
            ? source.Directory
            : Path.GetRelativePath(_request.Output.WorkingDirectory, source.Directory);

        return Paths.Absolute(
            path.Replace(OutputOptions.DirectoryPlaceholder, directory), _request.Output.WorkingDirectory);
    }

    private FileJob CreateJob(List<Placement> placements)
    {
        var placement = new OutputPlacement(
            placements[0].Path, placements[0].Package, placements.ConvertAll(each => each.Source));

        return _request switch
        {
            MockRequest { Renderer: { } renderer } mock => new RenderJob(mock, renderer, placement),
            MockRequest mock => new MockJob(mock, placement),
            _ => new ExtractJob((ExtractRequest)_request, placement),
        };
    }

    private sealed record Placement(SourcePackage Source, string? Path, string? Package)
    {
        /// <summary>Without a file or a package to put them together in, packages are printed one by one.</summary>
        public string Key => Path ?? Package ?? $"{Source.Directory}\0{Source.PackageName}";
    }
}
