using System.Globalization;

namespace Understudy.Go.Packages;

/// <summary>Compares the versions of Go releases and of modules.</summary>
internal static class GoVersion
{
    /// <summary>The 21 of "1.21", "go1.21.3" or "1.21rc1".</summary>
    public static int? Minor(string? version)
    {
        var start = version?.IndexOf("1.", StringComparison.Ordinal) ?? -1;
        if (start < 0)
        {
            return null;
        }

        var digits = version.AsSpan(start + 2);
        var end = digits.IndexOfAnyExceptInRange('0', '9');

        return int.TryParse(end < 0 ? digits : digits[..end], CultureInfo.InvariantCulture, out var minor)
            ? minor
            : null;
    }

    /// <summary>Orders Go's own versions, in which go1.21 precedes go1.21rc1, and that go1.21.0.</summary>
    public static bool IsLaterRelease(string left, string right)
    {
        return Rank(left).CompareTo(Rank(right)) > 0;

        // A development build has no number, and is ahead of every release.
        static (int Minor, int Stage, int Number) Rank(string version)
        {
            if (Minor(version) is not { } minor)
            {
                return (int.MaxValue, 0, 0);
            }

            var rest = version.Split(' ', '-')[0].Split('.', 2)[^1].AsSpan().TrimStart("0123456789");
            var stage = rest switch { [] => 0, ['.', ..] => 3, ['r', ..] => 2, _ => 1 };

            return (minor, stage, int.TryParse(rest.TrimStart(".betarc"), out var number) ? number : 0);
        }
    }

    /// <summary>Whether <paramref name="left"/> is the later semantic version.</summary>
    public static bool IsNewer(string left, string right)
    {
        var (leftParts, rightParts) = (Split(left), Split(right));
        var release = CompareFields(leftParts[0], rightParts[0]);

        return release != 0 ? release > 0
            : leftParts.Length != rightParts.Length ? leftParts.Length < rightParts.Length
            : CompareFields(leftParts[^1], rightParts[^1]) > 0;

        static string[] Split(string version) => version.TrimStart('v').Split('+')[0].Split('-', 2);
    }

    private static int CompareFields(string left, string right)
    {
        var (leftFields, rightFields) = (left.Split('.'), right.Split('.'));

        for (var index = 0; index < Math.Min(leftFields.Length, rightFields.Length); index++)
        {
            var (one, other) = (leftFields[index], rightFields[index]);
            var order = one.Length != other.Length && one.All(char.IsAsciiDigit) && other.All(char.IsAsciiDigit)
                ? one.Length - other.Length
                : string.CompareOrdinal(one, other);

            if (order != 0)
            {
                return order;
            }
        }

        return leftFields.Length - rightFields.Length;
    }
}
