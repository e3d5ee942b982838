namespace Understudy;

/// <summary>Explains a failure between values that look the same: a hand-written Equals said no.</summary>
internal static class EqualsRefusal
{
    private const int MostCandidates = 200;
    private const string Remedy = "To compare the contents, use the option ByMembers()";

    /// <summary>For two values that were found to differ. Null unless their contents agree.</summary>
    public static string? Explain(object expected, object actual, EqualityOptions options) =>
        AgreeInContent(expected, actual, options)
            ? $"the contents agree, but {TypeNames.Of(expected.GetType())}.Equals refused. {Remedy}"
            : null;

    /// <summary>For a value that equals none of the candidates. Null unless the contents of one agree.</summary>
    public static string? ExplainAmong(object? expected, IEnumerable<object?> candidates, EqualityOptions options) =>
        expected is not null && Shape.Of(expected.GetType()).Kind >= ShapeKind.Object
        && candidates.Take(MostCandidates).Any(candidate => AgreeInContent(expected, candidate, options))
            ? $"one has the same contents, but Equals refused. {Remedy}"
            : null;

    // Public members can agree where the contents do not.
    private static bool AgreeInContent(object expected, object? actual, EqualityOptions options) =>
        !options.PastEquals && !options.PublicOnly && Structural.AreEqual(expected, actual, options.ByMembers());
}
