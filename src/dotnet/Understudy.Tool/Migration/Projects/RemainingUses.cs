using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;

namespace Understudy.Tool.Migration.Projects;

/// <summary>Tells, once every project of a run is ported, which of them can do without an old library.</summary>
internal sealed class RemainingUses(NeighbourProjects neighbours)
{
    private readonly Dictionary<TestProject, List<OldLibrary>> _needs = [];

    public void Add(TestProject project, DraftProject draft) =>
        _needs[project] = [.. OldLibrary.All.Where(library => Needs(draft, library))];

    /// <summary>Other projects may get the package through this one, and add-on packages rely on it.</summary>
    public bool CanDrop(TestProject project, DraftProject draft, OldLibrary library)
    {
        bool IsDone(Func<TestProject, bool> isIt) =>
            _needs.Any(entry => isIt(entry.Key) && !entry.Value.Contains(library));

        return draft.IsDoneWith(library)
            && IsDone(other => other == project)
            && neighbours.ReferrersOf(project.Path)
                .TrueForAll(path => IsDone(other => other.Path == path) || !neighbours.MayMock(path))
            && draft.Survey.Subject.Compilation.SourceModule.ReferencedAssemblySymbols.Where(library.IsUsedBy)
                .All(assembly => IsDone(other => other.Facts.AssemblyName == assembly.Name));
    }

    private static bool Needs(DraftProject draft, OldLibrary library)
    {
        var subject = draft.Survey.Subject;
        var read = subject.Files.Select(static file => file.FilePath).ToHashSet();
        var unread = subject.OtherTargets.SelectMany(static target => target.Files)
            .Where(file => !read.Contains(file.FilePath) && !TestProject.IsGlobalUsings(file.FilePath));

        static bool Names(SyntaxTree file, params string[] names) => file.GetRoot().DescendantNodes()
            .OfType<SimpleNameSyntax>().Any(name => names.Contains(name.Identifier.ValueText));

        // Both libraries bring Castle.
        return draft.Left.SelectMany(static file => file).Any(site => site.Library == library)
            || subject.Files.Any(static file => Names(file, "Castle"))
            || subject.Frozen.Concat(unread).Any(file => Names(file, library.Name));
    }
}
