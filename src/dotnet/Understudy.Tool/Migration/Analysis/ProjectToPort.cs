namespace Understudy.Tool.Migration.Analysis;

/// <summary>A project to port.</summary>
/// <param name="Compilation">As it is now, with what Understudy generates for it.</param>
/// <param name="Files">Those that are not generated.</param>
internal sealed record ProjectToPort(Compilation Compilation, IReadOnlyList<SyntaxTree> Files)
{
    /// <summary>Names that show a substitute being set up or checked.</summary>
    public static IReadOnlyList<string> NSubstituteWords { get; } =
    [
        "NSubstitute", "Returns", "ReturnsForAnyArgs", "ReturnsNull", "ThrowsForAnyArgs", "Received", "ReceivedCalls",
        "ReceivedWithAnyArgs", "DidNotReceive", "DidNotReceiveWithAnyArgs", "When", "WhenForAnyArgs", "Raise", "Arg",
    ];

    public string? RootNamespace { get; init; }

    /// <summary>The same project for its other target frameworks, for which the result must compile too.</summary>
    public IReadOnlyList<ProjectToPort> OtherTargets { get; init; } = [];

    /// <summary>The names in the projects that refer to this one; <c>.Get</c> stands for <c>Mock.Get</c>.</summary>
    public IReadOnlySet<string> WordsElsewhere { get; init; } = new HashSet<string>();

    /// <summary>The files that must not change: another project or a package has them too.</summary>
    public IReadOnlySet<SyntaxTree> Frozen { get; init; } = new HashSet<SyntaxTree>();

    /// <summary>Whether another project may set up a mock that it is given as a plain object.</summary>
    public bool IsControlledElsewhere(OldLibrary library) =>
        library == OldLibrary.Moq ? WordsElsewhere.Contains(".Get") : WordsElsewhere.Overlaps(NSubstituteWords);
}
