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
        var projects = Solution.Projects(target).Select(Load).Where(static project => project.UsesOldLibrary).ToList();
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

    private TestProject Load(string path)
    {
        terminal.Progress($"{Path.GetFileName(path)}: restoring, and building its references");

        return new(path, ProjectFacts.Read(path, null, remedy: "fix that, or name the test projects one by one"));
    }

    private void Port(TestProject project, List<TestProject> all)
    {
        var draft = Migrator.Port(project.Read(all), step => terminal.Progress($"{Path.GetFileName(project.Path)}: {step}"));
        if (draft.Survey.Sites.Count > 0 && project.UnsupportedFramework is { } framework)
        {
            throw new ToolException(
                new(project.Path),
                $"Understudy does not run on {framework}; target net8.0 or later, and run this again");
        }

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
