namespace Understudy.Tool.Migration.Analysis;

/// <summary>A project to port.</summary>
/// <param name="Compilation">As it is now, with what Understudy generates for it.</param>
/// <param name="Files">Those that are not generated.</param>
internal sealed record Subject(Compilation Compilation, IReadOnlyList<SyntaxTree> Files)
{
    public string? RootNamespace { get; init; }

    /// <summary>Whether other projects that mock refer to this one.</summary>
    public bool IsReferenced { get; init; }

    /// <summary>The files that must not change: another project or a package has them too.</summary>
    public IReadOnlySet<SyntaxTree> Frozen { get; init; } = new HashSet<SyntaxTree>();
}
