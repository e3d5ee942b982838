namespace Understudy.Go.Diagnostics;

/// <summary>Finds the names that a misspelt one may have meant.</summary>
internal static class DidYouMean
{
    private const int MaxSuggestions = 3;

    /// <summary>Returns "did you mean …?" for the nearest candidates, or <paramref name="otherwise"/>.</summary>
    public static string Hint(string name, IEnumerable<string> candidates, string otherwise)
    {
        var tolerance = Math.Clamp((name.Length + 1) / 3, 1, 3);
        var nearest = candidates
            .Where(candidate => candidate != name && Math.Abs(candidate.Length - name.Length) <= tolerance)
            .Distinct()
            .Select(candidate => new Candidate(candidate, Distance(name, candidate)))
            .Where(candidate => candidate.Distance <= tolerance && candidate.Distance < name.Length)
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Take(MaxSuggestions)
            .Select(candidate => candidate.Name)
            .ToList();

        return nearest.Count == 0 ? otherwise : $"did you mean {string.Join(" or ", nearest)}?";
    }

    public static bool IsNear(string name, string candidate) => Hint(name, [candidate], otherwise: "") != "";

    // Edit distance that ignores case and counts two swapped neighbours as one slip.
    private static int Distance(string left, string right)
    {
        left = left.ToUpperInvariant();
        right = right.ToUpperInvariant();

        var beforePrevious = new int[right.Length + 1];
        var previous = Enumerable.Range(0, right.Length + 1).ToArray();
        var current = new int[right.Length + 1];

        for (var i = 1; i <= left.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                var substitution = previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                current[j] = Math.Min(substitution, Math.Min(previous[j], current[j - 1]) + 1);

                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    current[j] = Math.Min(current[j], beforePrevious[j - 2] + 1);
                }
            }

            (beforePrevious, previous, current) = (previous, current, beforePrevious);
        }

        return previous[right.Length];
    }

    private sealed record Candidate(string Name, int Distance);
}
