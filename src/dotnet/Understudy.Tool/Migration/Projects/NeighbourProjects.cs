using System.Text.RegularExpressions;

namespace Understudy.Tool.Migration.Projects;

/// <summary>
/// What the projects around a ported one may need of it, whether or not they are in the run. They are read as text,
/// since they may not load on this machine, so every answer errs towards yes.
/// </summary>
internal sealed partial class NeighbourProjects
{
    private readonly Dictionary<string, ProjectXml> _projects;
    private readonly Dictionary<string, HashSet<string>> _words = [];

    public NeighbourProjects(IReadOnlyList<string> projects)
    {
        _projects = projects.Select(RootOf).Distinct().SelectMany(static root => Find(root, "*.??proj"))
            .Union(projects)
            .ToDictionary(static path => path, static path => new ProjectXml(new TextFile(path).Text));
    }

    /// <summary>The files below a folder, without build output and hidden folders.</summary>
    public static IEnumerable<string> Find(string folder, string pattern)
    {
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden };

        return Directory.EnumerateDirectories(folder, "*", options)
            .Where(static inner => Path.GetFileName(inner) is not ("bin" or "obj" or "node_modules"))
            .SelectMany(inner => Find(inner, pattern))
            .Concat(Directory.EnumerateFiles(folder, pattern, options));
    }

    /// <summary>False for a project that surely has nothing to port, and so need not be loaded.</summary>
    public bool MayMock(string project) =>
        WordsOf(project).Overlaps(["Moq", "Mock", "AutoMocker", "NSubstitute", "Substitute", "Setup", "Verify"])
        || WordsOf(project).Overlaps(Analysis.ProjectToPort.NSubstituteWords)
        || _projects[project].Includes("Compile").Any()
        || _projects[project].Text.Contains(".projitems", StringComparison.OrdinalIgnoreCase);

    /// <summary>The projects that refer to one, directly or not.</summary>
    public List<string> ReferrersOf(string project)
    {
        List<string> found = [project];
        for (var i = 0; i < found.Count; i++)
        {
            var name = Path.GetFileName(found[i]);
            found.AddRange([.. _projects.Keys.Except(found).Where(other => _projects[other].Includes("ProjectReference")
                .Any(path => Regex.IsMatch(path, $@"(^|[/)]){Regex.Escape(name)}$", RegexOptions.IgnoreCase)))]);
        }

        return found[1..];
    }

    /// <summary>Whether another project links a file, by its name or by a wildcard.</summary>
    public bool IsLinked(string file, string owner) => _projects.Any(other => other.Key != owner
        && other.Value.Includes("Compile").Any(path => path.Contains('$')
            ? Path.GetFileName(path) == Path.GetFileName(file)
            : file.StartsWith(
                Path.GetFullPath(path.Split('*')[0], Path.GetDirectoryName(other.Key)!), StringComparison.Ordinal)));

    /// <summary>The names in the source files of a project's folder.</summary>
    public HashSet<string> WordsOf(string project) => _words.TryGetValue(project, out var known)
        ? known
        : _words[project] = [.. Find(Path.GetDirectoryName(project)!, $"*{Path.GetExtension(project)[..^4]}")
            .SelectMany(static file => Word().Matches(new TextFile(file).Text))
            .Select(static word => word.Groups[1].Value)];

    /// <summary>The top of the checkout, or else the nearest folder with a solution, or else the project's own.</summary>
    private static string RootOf(string project)
    {
        List<string> folders = [];
        for (var folder = Path.GetDirectoryName(project); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            folders.Add(folder);
        }

        return folders.Find(static folder => Path.Exists(Path.Combine(folder, ".git")))
            ?? folders.Find(static folder => Directory.EnumerateFiles(folder, "*.sln*", new EnumerationOptions()).Any())
            ?? folders[0];
    }

    [GeneratedRegex(@"(?<=^[ \t]*)//.*|((?<=\bMock)\.Get\b|\w+)", RegexOptions.Multiline)]
    private static partial Regex Word();
}
