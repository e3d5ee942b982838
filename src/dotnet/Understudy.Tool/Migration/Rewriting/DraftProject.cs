using Understudy.Tool.Migration.Analysis;

namespace Understudy.Tool.Migration.Rewriting;

/// <summary>A project with every group ported that has no refusal so far.</summary>
internal sealed class DraftProject
{
    private readonly HashSet<Group> _staying;

    public DraftProject(Survey survey)
    {
        (Survey, _staying) = (survey, survey.Staying());
        Ported = survey.Sites.Where(site => !Stays(site)).ToLookup(static site => site.Node.SyntaxTree);
        Left = survey.Sites.Where(Stays).ToLookup(static site => site.Node.SyntaxTree);

        var imports = new Imports(this);
        foreach (var file in survey.Subject.Files.Except(survey.Subject.Frozen).Where(_ => Ported.Count > 0))
        {
            List<Edit> edits =
            [
                .. Ported[file].SelectMany(static site => site.Edits)
                    .Where(edit => edit.InPlaceOf is null || Stays(edit.InPlaceOf)),
                .. imports.EditsFor(file),
            ];

            if (edits.Count > 0)
            {
                Files[file] = new(file, edits);
            }
        }
    }

    public Survey Survey { get; }

    public ILookup<SyntaxTree, UseSite> Ported { get; }

    public ILookup<SyntaxTree, UseSite> Left { get; }

    /// <summary>The files that change.</summary>
    public Dictionary<SyntaxTree, Rewrite> Files { get; } = [];

    public bool Stays(UseSite site) => _staying.Contains(site.Group);

    /// <summary>Whether the project used the library, and no longer does.</summary>
    public bool IsDoneWith(OldLibrary library) =>
        Survey.Sites.FindAll(site => site.Library == library) is [_, ..] sites && !sites.Exists(Stays);
}
