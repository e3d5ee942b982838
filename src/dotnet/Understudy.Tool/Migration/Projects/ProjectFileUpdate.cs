using Understudy.Tool.Migration.Analysis;
using Understudy.Tool.Migration.Rewriting;
using Understudy.Tool.Sources;

namespace Understudy.Tool.Migration.Projects;

/// <summary>Updates a ported project's file: its packages, its Using items and its language version.</summary>
internal static class ProjectFileUpdate
{
    private const string Understudy = nameof(Understudy);
    private const string Reference = "PackageReference";

    private static readonly string[] OldPackages = [.. OldLibrary.All.SelectMany(static library => library.Packages)];

    private static string Version => typeof(ProjectFileUpdate).Assembly.GetName().Version!.ToString(3);

    /// <param name="project">The project.</param>
    /// <param name="draft">Its ported code.</param>
    /// <param name="spent">The libraries that it no longer needs.</param>
    /// <param name="changes">Takes the edits.</param>
    public static void Update(TestProject project, DraftProject draft, IEnumerable<OldLibrary> spent, FileEdits changes)
    {
        var central = CentralFile(project);
        var isReferenced = project.Facts.References.Any(static file => Path.GetFileName(file) == $"{Understudy}.dll");

        changes.Edit(project.Path, xml =>
        {
            if (!isReferenced)
            {
                xml.Add(Reference, Understudy, central is null ? Version : null, OldPackages);
            }

            foreach (var package in spent.SelectMany(static library => library.Packages))
            {
                xml.Remove(Reference, package);
            }

            if (NeedsLanguageVersion(project.Facts))
            {
                xml.SetProperty("LangVersion", "14");
            }

            UpdateUsings(project, draft, xml);
        });

        if (central is not null && !isReferenced)
        {
            changes.Edit(central, static xml => xml.Add("PackageVersion", Understudy, Version, OldPackages));
        }
    }

    /// <summary>
    /// Removes the central versions of the old packages that nothing in their folder refers to any more.
    /// </summary>
    public static void Prune(IEnumerable<TestProject> ported, FileEdits changes)
    {
        foreach (var central in ported.Select(CentralFile).OfType<string>().Distinct())
        {
            var files = NeighbourProjects.Find(Path.GetDirectoryName(central)!, "*")
                .Where(static file => Path.GetExtension(file) is ".props" or ".targets" or [.., 'p', 'r', 'o', 'j'])
                .Select(file => new ProjectXml(changes.TextOf(file))).ToList();

            // With transitive pinning, a version counts even without a reference.
            foreach (var package in OldPackages.Where(package => !files.Exists(
                file => file.Has(Reference, package)
                    || file.Text.Contains("TransitivePinningEnabled>true", StringComparison.OrdinalIgnoreCase))))
            {
                changes.Edit(central, xml => xml.Remove("PackageVersion", package));
            }
        }
    }

    private static string? CentralFile(TestProject project) =>
        project.Facts.Property("DirectoryPackagesPropsPath") is var path
        && project.Facts.IsOn("ManagePackageVersionsCentrally") && File.Exists(path)
            ? path
            : null;

    // 14.0 is the default of net10.0, which says nothing about a project's other targets.
    private static bool NeedsLanguageVersion(ProjectFacts facts) =>
        facts.ParseOptions.LanguageVersion < LanguageVersion.CSharp14
        || (facts.Frameworks.Count > 1 && facts.Property("LangVersion") == "14.0");

    // The draft has edited the file that the SDK generates from these items.
    private static void UpdateUsings(TestProject project, DraftProject draft, ProjectXml xml)
    {
        if (draft.Files.FirstOrDefault(file => file.Key.FilePath == project.GlobalUsings)
            is not { Key: { } old, Value: var now })
        {
            return;
        }

        static List<string> Names(string code) => [.. SyntaxFactory.ParseCompilationUnit(code).Usings
            .Select(static directive => $"{directive.NamespaceOrType}".Replace("global::", ""))];

        var (before, after) = (Names(old.ToString()), Names(now.Text));
        foreach (var added in after.Except(before))
        {
            xml.Add("Using", added, null, OldPackages);
        }

        foreach (var removed in before.Except(after))
        {
            xml.Remove("Using", removed);
            if (project.Facts.Definers("Using", removed).Any(file => file != project.Path))
            {
                xml.Exclude("Using", removed);
            }
        }
    }
}
