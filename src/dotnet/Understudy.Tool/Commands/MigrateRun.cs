using Understudy.Tool.Migration;
using Understudy.Tool.Migration.Projects;
using Understudy.Tool.Running;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Commands;

/// <summary>One run of `migrate`: port each project in memory, then write all of them or none.</summary>
internal sealed class MigrateRun(string target, bool isCheck, Terminal terminal)
{
    private readonly FileEdits _changes = new();
    private int _unsupported;

    public int Run()
    {
        var paths = Solution.Projects(target);
        var neighbours = new NeighbourProjects(paths);
        var projects = paths.Where(neighbours.MayMock).Select(Load).OfType<TestProject>().ToList();
        if (projects.Count == 0)
        {
            terminal.Show(_unsupported == 0
                ? "No project uses Moq or NSubstitute, so there is nothing to port.\n"
                : "Nothing was ported.\n");
            return ExitCode.Done;
        }

        var tally = new SolutionPort(neighbours, _changes, terminal).Run(projects);

        if (isCheck)
        {
            terminal.Progress("");
            _changes.Diffs(terminal.Display).ToList().ForEach(terminal.Print);
        }
        else
        {
            _changes.Write();
        }

        if (_unsupported > 0)
        {
            terminal.Show(
                $"The counts leave out the {(_unsupported == 1 ? "project that stays" : "projects that stay")}.\n");
        }

        terminal.Show(tally.Describe(_changes.Count, isCheck));

        return isCheck && _changes.Count > 0 ? ExitCode.Failure : ExitCode.Done;
    }

    /// <summary>Returns null for a project that has no old library, or cannot have Understudy.</summary>
    private TestProject? Load(string path)
    {
        const string Remedy = "fix that, or name the test projects one by one";

        terminal.Progress($"{Path.GetFileName(path)}: restoring");
        var restored = ProjectFacts.Restore(path, Remedy);
        if (!TestProject.MayUseOldLibrary(restored))
        {
            return null;
        }

        if (SupportedTargets.ObstacleIn(restored) is { } obstacle)
        {
            terminal.Report(new(path), $"stays as it is, since {obstacle}");
            _unsupported++;
            return null;
        }

        // The newest target has the most code that #if leaves in.
        terminal.Progress($"{Path.GetFileName(path)}: building its references");
        var targets = restored.Frameworks.OrderByDescending(SupportedTargets.VersionOf)
            .Select(framework => restored.Resolve(path, framework, Remedy)).ToList();

        return new TestProject(path, targets[0]) { OtherTargets = targets[1..] } is { UsesOldLibrary: true } project
            ? project
            : null;
    }
}
