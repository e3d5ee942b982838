using Understudy.Cli.Verbs;
using Understudy.Go.Generation;

namespace Understudy.Cli.Adopt.Config;

/// <summary>Joins entries that differ only in their package and type, as a person would, with placeholders.</summary>
/// <param name="reproduces">Whether an entry writes just these files, each with its API.</param>
internal sealed class EntryGroups(Func<ConfigEntry, List<string>, bool> reproduces)
{
    public List<ConfigEntry> Join(List<Verdict> adopted)
    {
        var entries = new List<ConfigEntry>();
        var joined = new HashSet<string>();

        // The pattern that fits the most files goes first, and of equals the one with the fewest placeholders.
        var groups = adopted
            .SelectMany(verdict => Patterns(verdict.Entry!).Select(pattern => new Member(verdict.Path, pattern)))
            .GroupBy(member => KeyOf(member.Pattern))
            .Select(group => group.DistinctBy(member => member.Path).ToList())
            .OrderByDescending(group => group.Count);

        foreach (var group in groups)
        {
            TryJoin(group.FindAll(member => !joined.Contains(member.Path)));
        }

        return
        [
            .. entries.Concat(adopted.Where(each => !joined.Contains(each.Path)).Select(each => each.Entry!))
                .OrderBy(entry => entry.Sources[0], StringComparer.Ordinal)
                .ThenBy(entry => entry.Output, StringComparer.Ordinal),
        ];

        // A joined entry fails when one package also has a type that is wanted only of another.
        void TryJoin(List<Member> group)
        {
            if (group.Count < 2)
            {
                return;
            }

            if (Merge(group) is var entry && reproduces(entry, group.ConvertAll(member => member.Path)))
            {
                entries.Add(entry);
                joined.UnionWith(group.Select(member => member.Path));
                return;
            }

            var sources = group.GroupBy(member => member.Pattern.Sources[0]).ToList();
            foreach (var half in sources.Count > 1 ? sources.Chunk((sources.Count + 1) / 2) : [])
            {
                TryJoin([.. half.SelectMany(members => members)]);
            }
        }
    }

    private static ConfigEntry Merge(List<Member> group) => group[0].Pattern with
    {
        Sources = [.. group.SelectMany(member => member.Pattern.Sources).Distinct()],
        Types = [.. group.SelectMany(member => member.Pattern.Types).Distinct()],
    };

    private static string KeyOf(ConfigEntry entry) => string.Join(
        '\0', [entry.VerbName, entry.Output, $"{entry.Types.Count == 0}", .. entry.Options.Select(each => $"{each}")]);

    private static IEnumerable<ConfigEntry> Patterns(ConfigEntry entry) => WithType(entry).Prepend(entry)
        .SelectMany(each => new[] { each, WithDirectory(each), WithPackage(WithDirectory(each)) });

    private static IEnumerable<ConfigEntry> WithType(ConfigEntry entry)
    {
        if (entry.Types is not [var target])
        {
            return [];
        }

        var (type, start) = (target.Split(':')[0], entry.Output.LastIndexOf('/') + 1);
        return [Mark(type, FilePerType.Placeholder), Mark(FilePerType.Snake(type), FilePerType.SnakePlaceholder)];

        ConfigEntry Mark(string name, string placeholder) =>
            entry with { Output = entry.Output[..start] + Replace(entry.Output[start..^3], name, placeholder) + ".go" };
    }

    private static ConfigEntry WithDirectory(ConfigEntry entry)
    {
        var source = entry.Sources[0];
        var isFile = source.EndsWith(".go", StringComparison.Ordinal);

        return (isFile ? source[..(source.LastIndexOf('/') + 1)] : $"{source}/") is ['.', '/', .. var folder]
               && entry.Output.StartsWith(folder, StringComparison.Ordinal)
            ? entry with { Output = $"{OutputOptions.DirectoryPlaceholder}/{entry.Output[folder.Length..]}" }
            : entry;
    }

    private static ConfigEntry WithPackage(ConfigEntry entry)
    {
        if (entry.Home?.PackageName is not { } name)
        {
            return entry;
        }

        return (entry with { Output = Mark(entry.Output[..^3]) + ".go" })
            .With("package", entry.Options.TryGetValue("package", out var package) ? Mark(package) : null);

        string Mark(string text) => Replace(text, name, OutputOptions.PackagePlaceholder);
    }

    /// <summary>Replaces a name wherever it is not part of a placeholder.</summary>
    private static string Replace(string text, string name, string placeholder) => string.Concat(
        text.Split('{', '}').Select((part, index) => index % 2 == 0 ? part.Replace(name, placeholder) : $"{{{part}}}"));

    private sealed record Member(string Path, ConfigEntry Pattern);
}
