namespace Understudy;

/// <summary>Says how two values differ, so that the reader can always see it.</summary>
internal static class MismatchText
{
    /// <summary>Below this length the eye finds a difference between strings unaided.</summary>
    private const int ShortString = 30;

    public static string Describe(object? expected, object? actual, string? note, PrintOptions options)
    {
        var suffix = note is null ? "" : $" ({note})";
        if (expected is string left && actual is string right && left != right)
        {
            return DescribeStrings(left, right, suffix, options);
        }

        var (wanted, got) = (ValuePrinter.Print(expected, options), ValuePrinter.Print(actual, options));
        if (wanted != got || expected is null or Unreadable || actual is null or Unreadable)
        {
            return $"expected {wanted}, got {got}{suffix}";
        }

        var (one, other) = (expected.GetType(), actual.GetType());
        if (one == other)
        {
            return $"expected {wanted}, got {got} ({note ?? "another instance"})";
        }

        var qualified = TypeNames.Of(one) == TypeNames.Of(other);
        return $"expected {wanted} ({TypeNames.Of(one, qualified)}), "
            + $"got {got} ({TypeNames.Of(other, qualified)}){suffix}";
    }

    private static string DescribeStrings(string expected, string actual, string suffix, PrintOptions options)
    {
        var limit = options.MaxStringLength;
        var longest = Math.Max(expected.Length, actual.Length);
        var position = expected.AsSpan().CommonPrefixLength(actual);

        if (HasSeveralLines(expected) || HasSeveralLines(actual))
        {
            var line = expected.AsSpan(0, position).Count('\n') + 1;
            return $"text differs from line {line}{suffix} (- expected, + actual)\n"
                + Wording.Indent(UnifiedDiff.Render(expected, actual, options));
        }

        if (longest <= limit)
        {
            return $"expected {StringPrinter.Quote(expected, limit)}, got {StringPrinter.Quote(actual, limit)}{suffix}"
                + (longest > ShortString ? $" (first difference at index {position})" : "");
        }

        var lengths = expected.Length == actual.Length
            ? ""
            : $"; expected length {expected.Length}, got {actual.Length}";
        return $"strings differ at index {position}{lengths}{suffix}\n"
            + $"  expected {StringPrinter.Excerpt(expected, position, limit)}\n"
            + $"  got      {StringPrinter.Excerpt(actual, position, limit)}";
    }

    private static bool HasSeveralLines(string text) => text.AsSpan().TrimEnd("\r\n").Contains('\n');
}
