namespace Understudy;

/// <summary>How much a hand-written Equals has to say.</summary>
internal enum EqualsRole
{
    /// <summary>It is not asked.</summary>
    None,

    /// <summary>It must agree, and the members must too.</summary>
    Vetoes,

    Decides,
}

/// <summary>When a hand-written Equals is respected, and when the engine looks past it.</summary>
internal static class EqualsPolicy
{
    public static EqualsRole RoleIn(in ShapedPair pair, string[][]? ignored, EqualityOptions options) =>
        (EqualsRole)Math.Max(
            (int)RoleOf(pair.Expected, pair.Left, ignored, options),
            (int)RoleOf(pair.Actual, pair.Right, ignored, options));

    public static EqualsRole RoleOf(object value, Shape shape, string[][]? ignored, EqualityOptions options)
    {
        if (shape.OwnEquals is null || shape.EqualsMeansIdentity(value))
        {
            return EqualsRole.None;
        }

        if (ignored is null && !options.PastEquals && !options.PublicOnly)
        {
            return EqualsRole.Decides;
        }

        if (shape.IsFrameworkClass && !shape.IsCollection)
        {
            return EqualsRole.Vetoes;
        }

        if (ignored is not null || options.PastEquals || shape.IsCollection)
        {
            return EqualsRole.None;
        }

        // A value such as an id often shows a part of itself, or nothing, so its public members alone prove little.
        return shape.PublicMembers.Length == 0 ? EqualsRole.Decides
            : shape.Type.IsValueType ? EqualsRole.Vetoes
            : EqualsRole.None;
    }

    /// <summary>
    /// Whether a refusal may be for a reason that is none to the test: a placeholder or a matcher in the value, an
    /// ignored member further down, or the type of a proxy.
    /// </summary>
    public static bool CannotJudge(object value, EqualityOptions options) =>
        Shape.Of(value.GetType()).Type != value.GetType()
        || HeldValues.Any(value, options, static (part, options) =>
            part is IValuePattern || Placeholder.Is(part) || IgnoredMember.At(part, part, null, options) is not null);

    /// <summary>What the Equals of two simple values overlooks, if they differ in it.</summary>
    public static string? Overlooked(object expected, object actual) => (expected, actual) switch
    {
        (DateTime one, DateTime other) when one.Kind != other.Kind => $"Kind: expected {one.Kind}, got {other.Kind}",
        (DateTimeOffset one, DateTimeOffset other) when one.Offset != other.Offset => "the offsets differ",
        _ => null,
    };
}
