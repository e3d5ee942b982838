using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Projects;
using Understudy.Tool.Migration.Rewriting;
using Understudy.Tool.Running;

namespace Understudy.Tool.Migration;

/// <summary>Ports the projects of a run in memory, and lists what stays.</summary>
internal sealed class SolutionPort(NeighbourProjects neighbours, FileEdits changes, Terminal terminal)
{
    public Tally Run(IReadOnlyList<TestProject> projects)
    {
        var drafts = projects.Select(project => (Project: project, Draft: Port(project, projects))).ToList();
        var ported = drafts.FindAll(static each => each.Draft.Ported.Count > 0);
        var remaining = new RemainingUses(neighbours);

        drafts.ForEach(each => remaining.Add(each.Project, each.Draft));
        ported.ForEach(each => Record(each.Project, each.Draft, remaining));
        ProjectFileUpdate.Prune(ported.Select(static each => each.Project), changes);

        return drafts.Aggregate(Tally.None, static (sum, each) => sum + Tally.Of(each.Draft));
    }

    private DraftProject Port(TestProject project, IReadOnlyList<TestProject> all)
    {
        void Progress(string step) => terminal.Progress($"{Path.GetFileName(project.Path)}: {step}");

        var draft = Migrator.Port(new(project.Read(all, neighbours), Progress), Progress);
        Report(draft);

        return draft;
    }

    private void Record(TestProject project, DraftProject draft, RemainingUses remaining)
    {
        foreach (var (file, rewrite) in draft.Files.Where(file => file.Key.FilePath != project.GlobalUsings))
        {
            changes.Set(project.Files[file.FilePath], rewrite.Text);
        }

        var spent = OldLibrary.All.Where(library => remaining.CanDrop(project, draft, library)).ToList();
        ProjectFileUpdate.Update(project, draft, spent, changes);

        foreach (var library in spent)
        {
            if (project.Facts.Definers("PackageReference", library.Name).FirstOrDefault(file => file != project.Path)
                is { } shared)
            {
                terminal.Report(
                    new(shared), $"{Path.GetFileName(project.Path)} no longer needs {library.Name}, which this file adds");
            }
        }

        if (project.HasAdapter)
        {
            terminal.Warn(
                new(project.Path),
                "in a runner adapter's scope, a strict mock's unexpected call or a callback's failed assertion fails "
                + "the test even if the tested code catches it");
        }
    }

    private void Report(DraftProject draft)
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
