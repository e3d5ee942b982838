using Understudy.Go.Packages;
using Understudy.Go.Types;

namespace Understudy.Go.Printing;

/// <summary>
/// An import that the user asked for, by path or package name. Its alias is null, a name, "." or "_".
/// </summary>
internal sealed record ImportHint(string Path, string? Alias)
{
    /// <summary>It is written even if no type uses it.</summary>
    public bool IsForced { get; init; }
}

/// <summary>Names the packages that a file may use, and writes imports for exactly those that it did use.</summary>
internal sealed class ImportTable(PackageRef own, IReadOnlyList<ImportHint> hints)
{
    private const string Dot = ".";

    private readonly Dictionary<string, Entry> _entries = [];

    /// <summary>Settles the name of each package. The first mention of one decides which name it asks for.</summary>
    public void Plan(IEnumerable<PackageRef> runtime, IEnumerable<NamedType> mentions, Func<string, string> allocate)
    {
        var wishes = mentions
            .Select(type => new Wish(type.Package, type.Import?.Alias ?? type.Package.Name))
            .Concat(runtime.Select(package => new Wish(package, package.Name)))
            .Where(wish => wish.Package != own)
            .DistinctBy(wish => wish.Package.Path)
            .Select(wish => wish with { Name = HintedName(wish.Package) ?? wish.Name })
            .ToList();

        // Of several that ask for one name, a package really called that gets it; the others are numbered last.
        var winners = wishes.GroupBy(wish => wish.Name)
            .Select(rivals => rivals.FirstOrDefault(wish => wish.Name == wish.Package.Name) ?? rivals.First())
            .ToList();

        foreach (var wish in winners)
        {
            _entries[wish.Package.Path] = new Entry(wish.Package, wish.Name == Dot ? Dot : allocate(wish.Name));
        }

        foreach (var wish in wishes.Where(wish => !_entries.ContainsKey(wish.Package.Path)))
        {
            _entries[wish.Package.Path] = new Entry(wish.Package, allocate(wish.Package.Name));
        }
    }

    /// <summary>Writes a package's member, and so makes the file import the package.</summary>
    public string Qualify(PackageRef package, string name)
    {
        if (package == own)
        {
            return name;
        }

        var entry = _entries[package.Path];
        entry.IsUsed = true;

        return entry.Name == Dot ? name : $"{entry.Name}.{name}";
    }

    public void Write(CodeWriter code, IReadOnlyList<string> localPrefixes)
    {
        var used = _entries.Values.Where(entry => entry.IsUsed).Select(entry => entry.AsWritten()).ToList();
        var forced = hints.Where(hint => hint.IsForced && !used.Exists(import => Covers(import, hint)));
        var imports = used.Concat(forced).Distinct().OrderBy(import => import.Path, StringComparer.Ordinal)
            .ThenBy(import => import.Alias, StringComparer.Ordinal).ToList();

        if (imports.Count == 0)
        {
            return;
        }

        code.Gap();
        using var block = code.Open("import (", ")");

        foreach (var group in imports.GroupBy(Group).OrderBy(group => group.Key))
        {
            code.Gap();
            foreach (var import in group)
            {
                code.Line($"{import.Alias} \"{import.Path}\"".TrimStart());
            }
        }

        int Group(ImportHint import) =>
            localPrefixes.Any(prefix => import.Path.StartsWith(prefix, StringComparison.Ordinal)) ? 2
            : import.Path.Split('/')[0].Contains('.') ? 1
            : 0;

        static bool Covers(ImportHint import, ImportHint hint) =>
            import.Path == hint.Path
            && (hint.Alias is null or "_" || hint.Alias == (import.Alias ?? import.Path.Split('/')[^1]));
    }

    private string? HintedName(PackageRef package) =>
        hints.FirstOrDefault(hint =>
            (hint.Path == package.Path || hint.Path == package.Name) && hint.Alias is not (null or "_"))?.Alias;

    private sealed record Wish(PackageRef Package, string Name);

    private sealed record Entry(PackageRef Package, string Name)
    {
        public bool IsUsed { get; set; }

        // Spelling the name out wherever the path does not show it spares the reader a look at the package.
        public ImportHint AsWritten() =>
            new(Package.Path, Name == Package.Name && Name == Package.Path.Split('/')[^1] ? null : Name);
    }
}
