using Understudy.Cli.Adopt.Config;
using Understudy.Cli.Adopt.Search;

namespace Understudy.Cli.Adopt.Tools;

/// <summary>Something that a file may have been made from.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Entries">The ways to make the file from it, the plainest first.</param>
/// <param name="IsLikely">Whether it is close enough to be blamed when no candidate gives the file's API.</param>
internal sealed record Candidate(string Name, IEnumerable<ConfigEntry> Entries, Func<bool> IsLikely)
{
    /// <summary>It counts only if no other gives the API, and is never a rival.</summary>
    public bool IsSecondary { get; init; }
}

/// <summary>Where to look for what a file was made from.</summary>
/// <param name="Sought">What is being looked for, for when it is not found.</param>
/// <param name="Tiers">Groups of candidates. A group is looked at only if none before it has given the API.</param>
internal sealed record Leads(string Sought, IEnumerable<IReadOnlyList<Candidate>> Tiers);

/// <summary>Reads the files of one kind of generator. A further tool is one more subclass, listed here.</summary>
internal abstract class ToolFiles
{
    public static IReadOnlyList<ToolFiles> All { get; } =
    [
        new AdapterFiles(),
        new CounterfeiterFiles(),
        new MockgenFiles(),
        new TestifyFiles(),
        new MoqFiles(),
        new SmockFiles(),
        new InterfaceFiles(),
    ];

    /// <summary>Null when the file does not have this kind's shape.</summary>
    /// <exception cref="Go.Diagnostics.InputException">It names a source that cannot be had.</exception>
    public abstract Leads? Follow(InheritedFile file, SourceSearch search);
}
