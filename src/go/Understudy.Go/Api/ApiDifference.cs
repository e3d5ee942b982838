using Understudy.Go.Syntax;

namespace Understudy.Go.Api;

/// <summary>How the API of a file that is there differs from that of the file that would replace it.</summary>
internal sealed class ApiDifference
{
    private const int NamesShown = 5;

    private ApiDifference()
    {
    }

    /// <summary>Changes to the file as a whole, each as a phrase: its package, its constraint, its checks.</summary>
    public List<string> Whole { get; } = [];

    /// <summary>The change of mocking library, as a phrase.</summary>
    public string? Runtime { get; private set; }

    public List<MemberName> Removed { get; } = [];

    public List<MemberName> Added { get; } = [];

    public List<MemberName> Changed { get; } = [];

    public int Count => Whole.Count + (Runtime is null ? 0 : 1) + Removed.Count + Added.Count + Changed.Count;

    public bool IsNone => Count == 0;

    /// <summary>What a test that compiles today may trip over, as a phrase. Null if nothing disappears.</summary>
    public string? Losses => string.Join(", and ", Present(Runtime, Phrase("drops", Removed))) is not "" and var text
        ? text
        : null;

    public static ApiDifference Unreadable(string reason) => new() { Whole = { $"replaces broken Go ({reason})" } };

    public static ApiDifference Between(FileApi old, FileApi @new)
    {
        var difference = new ApiDifference();

        difference.CompareFiles(old, @new);
        difference.CompareMembers(old, @new);
        return difference;
    }

    /// <summary>Continues a sentence about the new file: "adds Store.Close; changes Store.Get".</summary>
    public override string ToString() => string.Join(
        "; ",
        Present([.. Whole, Runtime, Phrase("adds", Added), Phrase("drops", Removed), Phrase("changes", Changed)]));

    private static IEnumerable<string> Present(params string?[] phrases) => phrases.OfType<string>();

    private static string? Phrase(string verb, List<MemberName> names)
    {
        // A type stands for its members, and a mocked method is listed before the helpers that are named after it.
        var types = names.Where(name => name.Owner == "").Select(name => name.Name).ToHashSet();
        var shown = names.Where(name => !types.Contains(name.Owner)).Select(name => $"{name}")
            .OrderBy(name => name.Split('.')[0].Length).ThenBy(name => name, StringComparer.Ordinal).ToList();
        var rest = shown.Count > NamesShown ? $" and {shown.Count - NamesShown} more" : "";

        return shown.Count == 0 ? null : $"{verb} {string.Join(", ", shown.Take(NamesShown))}{rest}";
    }

    private static bool AreSame(ApiMember old, ApiMember @new, TypeIdentity identity) =>
        old.Kind == @new.Kind
        && identity.AreSame(old.TypeParameters, old.Scope, @new.TypeParameters, @new.Scope)
        && (old.Type is null || @new.Type is null
            ? old.Type is null && @new.Type is null
            : identity.AreSame(new WrittenType(old.Type, old.Scope), new WrittenType(@new.Type, @new.Scope)));

    private void CompareFiles(FileApi old, FileApi @new)
    {
        if (old.Syntax.PackageName != @new.Syntax.PackageName)
        {
            Whole.Add($"is in package {@new.Syntax.PackageName}, not {old.Syntax.PackageName}");
        }

        if (Describe(old.Constraint) != Describe(@new.Constraint))
        {
            Whole.Add($"has {Describe(@new.Constraint)} in place of {Describe(old.Constraint)}");
        }

        if (!old.Runtime.SequenceEqual(@new.Runtime))
        {
            Runtime = $"imports {List(@new.Runtime)} in place of {List(old.Runtime)}";
        }

        // A check against an interface that was renamed or moved no longer compiles, though every method is right.
        foreach (var name in old.Checked)
        {
            var target = old.Scope.Identify(name);
            if (!@new.Checked.Any(other => @new.Scope.Identify(other) == target)
                && (@new.Checked.Any() ? old.Scope.FindDeclaration(name) is null : old.Scope.IsGone(name)))
            {
                Whole.Add($"no longer refers to {name}, which is gone");
            }
        }

        static string Describe(BuildConstraint? constraint) =>
            constraint is null ? "no build constraint" : $"`//go:build {constraint}`";

        static string List(List<string> runtime) => runtime.Count == 0 ? "no runtime" : string.Join(" and ", runtime);
    }

    private void CompareMembers(FileApi old, FileApi @new)
    {
        var versions = new ToolVersions(old, @new);
        var identity = new TypeIdentity(versions.Renamed.ToDictionary(
            pair => new TypeName(old.Scope.PackagePath, pair.Key),
            pair => new TypeName(@new.Scope.PackagePath, pair.Value)));
        var matched = new HashSet<MemberName>(old.Members.Count);

        foreach (var (name, member) in old.Members)
        {
            var current = name.Owner == ""
                ? name with { Name = versions.Renamed.GetValueOrDefault(name.Name, name.Name) }
                : name with { Owner = versions.Renamed.GetValueOrDefault(name.Owner, name.Owner) };

            if (!@new.Members.TryGetValue(current, out var other))
            {
                Removed.AddRange(versions.MayVanish(name) ? [] : [name]);
                continue;
            }

            matched.Add(current);
            if (!AreSame(member, other, identity) && !(current == name && versions.MayChange(name)))
            {
                Changed.Add(name);
            }
        }

        if (matched.Count < @new.Members.Count)
        {
            Added.AddRange(@new.Members.Keys.Where(name => !matched.Contains(name) && !versions.MayAppear(name)));
        }
    }
}
