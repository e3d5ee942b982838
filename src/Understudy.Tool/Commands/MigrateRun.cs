using Understudy.Tool.Migration;
using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Projects;
using Understudy.Tool.Migration.Rewriting;
using Understudy.Tool.Running;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Commands;

/// <summary>One run of `migrate`: port each project in memory, then write all of them or none.</summary>
internal sealed class MigrateRun(string target, bool isCheck, Terminal terminal)
{
    private readonly Changes _changes = new();
    private readonly List<TestProject> _ported = [];
    private Tally _tally = Tally.None;

    public int Run()
    {
        var projects = Solution.Projects(target).Select(Load).OfType<TestProject>().ToList();
        if (projects.Count == 0)
        {
            terminal.Show("No project refers to Moq or NSubstitute, so there is nothing to port.\n");
            return ExitCode.Done;
        }

        projects.ForEach(project => Port(project, projects));
        Packages.Prune(_ported, _changes);

        if (isCheck)
        {
            terminal.Progress("");
            _changes.Diffs(terminal.Display).ToList().ForEach(terminal.Print);
        }
        else
        {
            _changes.Write();
        }

        terminal.Show(_tally.Describe(_changes.Count, isCheck));

        return isCheck && _changes.Count > 0 ? ExitCode.Failure : ExitCode.Done;
    }

    /// <summary>Returns null for a project that has no old library.</summary>
    private TestProject? Load(string path)
    {
        const string Remedy = "fix that, or name the test projects one by one";

        terminal.Progress($"{Path.GetFileName(path)}: restoring");
        var restored = ProjectFacts.Restore(path, Remedy);
        if (!TestProject.MayUseOldLibrary(restored))
        {
            return null;
        }

        terminal.Progress($"{Path.GetFileName(path)}: building its references");

        return new TestProject(path, restored.Resolve(path, null, Remedy)) is { UsesOldLibrary: true } project
            ? project
            : null;
    }

    private void Port(TestProject project, List<TestProject> all)
    {
        void Progress(string step) => terminal.Progress($"{Path.GetFileName(project.Path)}: {step}");

        var survey = new Survey(project.Read(all), Progress);
        if (project.UnsupportedFramework is { } framework && survey.Sites.Count > 0)
        {
            terminal.Report(
                new(project.Path),
                $"stays as it is, since it targets {framework}; target net{TestProject.OldestRuntime}.0 or later");
            survey.Sites.ForEach(static site => site.Refusal = new("", ""));
            _tally += Tally.Of(new(survey));
            return;
        }

        var draft = Migrator.Port(survey, Progress);
        Report(draft);
        _tally += Tally.Of(draft);
        if (draft.Ported.Count == 0)
        {
            return;
        }

        foreach (var (file, rewrite) in draft.Files.Where(file => file.Key.FilePath != project.GlobalUsings))
        {
            _changes.Set(project.Files[file.FilePath], rewrite.Text);
        }

        Packages.Update(project, draft, _changes);
        _ported.Add(project);
    }

    private void Report(Draft draft)
    {
        var notes = draft.Survey.Sites
            .Select(site => (Place: Place.Of((site.Node.LastName() ?? site.Node).GetLocation())!, Text: site switch
            {
                { Refusal: { } refusal } => $"stays on {site.Library.Name}: {refusal.Reason}; {refusal.Form}",
                { Warning: { } warning } when !draft.Stays(site) => $"warning: {warning}",
                _ => null,
            }))
            .Where(static note => note.Text is not null)
            .OrderBy(static note => note.Place.Path, StringComparer.Ordinal).ThenBy(static note => note.Place.Line)
            .DistinctBy(static note => (note.Place.Path, note.Place.Line, note.Text));

        foreach (var (place, text) in notes)
        {
            terminal.Report(place, text!.ReplaceLineEndings(" "));
        }
    }
}
