using System.Collections;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Understudy;

/// <summary>A shortcut for large arrays and lists of numbers, which compares them without boxing.</summary>
internal static class SimpleLists
{
    /// <summary>True if the lists are equal. False says only that the elements must be looked at.</summary>
    public static bool AreKnownEqual(IList expected, IList actual, EqualityOptions options) =>
        expected.Count >= 8
        && expected.Count == actual.Count
        && expected[0] is ValueType
        && options.Comparers.IsEmpty
        && (Same<byte>(expected, actual) || Same<char>(expected, actual) || Same<short>(expected, actual)
            || Same<int>(expected, actual) || Same<long>(expected, actual) || Same<decimal>(expected, actual)
            || Close<double>(expected, actual, options) || Close<float>(expected, actual, options));

    private static bool Same<T>(IList expected, IList actual)
        where T : IEquatable<T> =>
        Span<T>(expected) is { IsEmpty: false } left && left.SequenceEqual(Span<T>(actual));

    private static bool Close<T>(IList expected, IList actual, EqualityOptions options)
        where T : IFloatingPointIeee754<T>
    {
        var left = Span<T>(expected);
        var right = Span<T>(actual);
        var tolerance = options.NumericTolerance ?? 0;

        if (left.IsEmpty || left.Length != right.Length)
        {
            return false;
        }

        for (var index = 0; index < left.Length; index++)
        {
            var (one, other) = (double.CreateTruncating(left[index]), double.CreateTruncating(right[index]));
            if (!Tolerances.Within(one, other, tolerance))
            {
                return false;
            }
        }

        return true;
    }

    // The exact type is asked for, because the runtime lets a uint[] pass for an int[].
    private static ReadOnlySpan<T> Span<T>(IList list) =>
        list.GetType() == typeof(T[]) ? (T[])list : CollectionsMarshal.AsSpan(list as List<T>);
}
