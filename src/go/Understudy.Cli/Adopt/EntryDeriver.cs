using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;
using Understudy.Cli.Adopt.Tools;
using Understudy.Cli.Generate;
using Understudy.Cli.Running;
using Understudy.Go.Api;
using Understudy.Go.Diagnostics;
using Understudy.Go.Packages;

namespace Understudy.Cli.Adopt;

/// <summary>
/// Works out the entry for a file that no job writes. Nothing is believed: each guess is carried out as the config
/// would carry it out, and its API compared with the file's. Safe to call from several threads.
/// </summary>
internal sealed class EntryDeriver(JobRunner runner, SourceSearch search, string root)
{
    private const string CustomRemedy = "a custom template made it, and no job runs that; "
        + "add a line `//go:generate mockery --config FILE` for its config";

    public Verdict Derive(FoundMock found)
    {
        try
        {
            var loader = runner.Codebase.LoaderFor(Path.GetDirectoryName(found.Path)!, root, tags: null);
            var file =
                new InheritedFile(found.Path, found.GeneratedBy, runner.Codebase.Tree.ReadAll(found.Path), loader);
            var leads = NamesCustomTemplate(file)
                ? null
                : ToolFiles.All.Select(tool => tool.Follow(file, search)).OfType<Leads>().FirstOrDefault();

            return leads is null ? Verdict.NotReproduced(found.Path, WhyUnknown(file)) : Decide(file, leads);
        }
        catch (InputException error)
        {
            return Failed(found.Path, error.ToDiagnostic());
        }
    }

    /// <summary>Whether an entry writes these files and no others, each with the API that it has.</summary>
    public bool Reproduces(ConfigEntry entry, List<string> paths) =>
        Run(entry) is { HasErrors: false } round
        && round.Files.Count == paths.Count
        && Array.TrueForAll(
            Workers.Map(paths, path =>
                round.Files.GetValueOrDefault(path) is { } made && ExistingFile.Of(made)?.Difference.IsNone == true),
            isSame => isSame);

    public Verdict Failed(string path, Diagnostic fault) => Verdict.NotReproduced(
        path, fault.Location is null ? fault.Message : $"{runner.Reporter.Display(fault.Location)}: {fault.Message}");

    /// <summary>Such a file may have the API of a style, and still behave differently.</summary>
    private static bool NamesCustomTemplate(InheritedFile file) =>
        file.GeneratedBy.Tool == "mockery"
        && file.Header.Split("\n// template: ") is [_, var rest, ..]
        && rest.Split('\n')[0].Trim() is not ("testify" or "matryer" or "moq" or "mockery");

    private static string WhyUnknown(InheritedFile file) =>
        file.Api.Members.Count == 0 ? "it declares nothing; delete it"
        : file.GeneratedBy.Tool == "mockery" ? CustomRemedy
        : "it does not show what it was made from; write an entry for it";

    private static bool IsCloser(Verdict one, Verdict? other) =>
        other is null || (one.Kind, one.Distance).CompareTo((other.Kind, other.Distance)) < 0;

    private Verdict Decide(InheritedFile file, Leads leads)
    {
        Verdict? closest = null;
        var tried = new HashSet<string>();

        foreach (var tier in leads.Tiers)
        {
            var matches = new List<(Candidate Candidate, Verdict Verdict)>();

            foreach (var candidate in tier.OrderBy(each => each.IsSecondary).Where(each => tried.Add(each.Name)))
            {
                if (matches.Count == 2 || (candidate.IsSecondary && matches.Count > 0))
                {
                    break;
                }

                var verdict = Try(file, candidate);
                if (verdict.Kind == VerdictKind.Same)
                {
                    matches.Add((candidate, verdict));
                }
                else if (IsCloser(verdict, closest) && candidate.IsLikely())
                {
                    closest = verdict with { IsLeftStale = verdict.Kind == VerdictKind.Different };
                }
            }

            if (matches is [var first, .. var rivals])
            {
                return rivals is [var second] ? Ambiguous(file, first.Candidate, second.Candidate) : first.Verdict;
            }
        }

        return closest ?? NotFound(file, leads);
    }

    private static Verdict Ambiguous(InheritedFile file, Candidate first, Candidate second) => Verdict.NotReproduced(
        file.Path, $"both {first.Name} and {second.Name} give its API; write an entry for the one that you mean");

    private Verdict NotFound(InheritedFile file, Leads leads)
    {
        var absent = search.AbsentCount(file);
        var remedy = absent == 0
            ? "write an entry, or delete the file if its source is gone"
            : $"{absent} of those are in modules that are not downloaded; run `go mod download`";

        return Verdict.NotReproduced(
            file.Path, $"found no {leads.Sought} in this repository or the packages that it imports; {remedy}");
    }

    private Verdict Try(InheritedFile file, Candidate candidate)
    {
        var misses = new List<(int Types, Verdict Verdict)>();

        foreach (var entry in candidate.Entries)
        {
            var round = Run(entry);
            var verdict = round.Diagnostics.Find(JobResult.IsError) is { } fault ? Failed(file.Path, fault)
                : round.Files.GetValueOrDefault(file.Path) is not { } made
                    ? Verdict.NotReproduced(file.Path, "an entry cannot name this file; rename it")
                : Verdict.Of(
                    file.Path,
                    ApiDifference.Between(file.Api, FileApi.Read(file.Path, made.Output.Content, file.Loader)),
                    candidate.Name);

            if (verdict.Kind == VerdictKind.Same)
            {
                var isRewritten = !file.GeneratedBy.IsInherited && !file.HasText(round.Files[file.Path].Output.Content);
                return verdict with { Entry = entry, IsRewritten = isRewritten };
            }

            misses.Add((entry.Types.Count, verdict));
        }

        // A form that leaves types out is worth a try, but the reason lies with the one that names them all.
        return misses.MinBy(miss => (-miss.Types, miss.Verdict.Kind, miss.Verdict.Distance)).Verdict;
    }

    private Round Run(ConfigEntry entry) => runner.Try(UnderstudyConfig.ReadEntry(entry.Verb, entry.ToNode(), root));
}
