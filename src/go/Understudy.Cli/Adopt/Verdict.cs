using Understudy.Cli.Adopt.Config;
using Understudy.Go.Api;

namespace Understudy.Cli.Adopt;

internal enum VerdictKind
{
    Same,
    Different,
    NotReproduced,
}

/// <summary>Whether Understudy reproduces an inherited file.</summary>
internal sealed record Verdict(string Path, VerdictKind Kind, string Detail = "")
{
    /// <summary>The entry that was worked out for it, if no job covered it and the entry gives its API.</summary>
    public ConfigEntry? Entry { get; init; }

    /// <summary>It is our own file, which --gradual does not keep, and the entry gives it another text.</summary>
    public bool IsRewritten { get; init; }

    /// <summary>It differs, and no job writes it, so that <c>generate</c> will not bring it up to date.</summary>
    public bool IsLeftStale { get; init; }

    /// <summary>How many names differ.</summary>
    public int Distance { get; init; }

    public static Verdict Of(string path, ApiDifference difference, string? source = null) => difference.IsNone
        ? new Verdict(path, VerdictKind.Same)
        : new Verdict(path, VerdictKind.Different, $"ours{(source is null ? "" : $", from {source},")} {difference}")
        {
            Distance = difference.Count,
        };

    public static Verdict NotReproduced(string path, string reason) => new(path, VerdictKind.NotReproduced, reason);

    public override string ToString() => Kind switch
    {
        VerdictKind.Same => "same API",
        VerdictKind.Different => $"different API: {Detail}",
        _ => $"not reproduced: {Detail}",
    };
}
